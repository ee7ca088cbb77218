<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger;

use Lodger\Blocks\ActionGrid;
use Lodger\Blocks\ActivityTimeline;
use Lodger\Blocks\CardGrid;
use Lodger\Blocks\Chart;
use Lodger\Blocks\ConditionTree;
use Lodger\Blocks\CustomBlock;
use Lodger\Blocks\DetailPanel;
use Lodger\Blocks\EmptyState;
use Lodger\Blocks\FlowEditor;
use Lodger\Blocks\FormBuilder;
use Lodger\Blocks\KanbanBoard;
use Lodger\Blocks\LinkList;
use Lodger\Blocks\MarkdownPanel;
use Lodger\Blocks\MetricCard;
use Lodger\Blocks\SentenceBuilder;
use Lodger\Blocks\StatusStrip;
use Lodger\Blocks\Table;
use Lodger\Blocks\Tabs;
use Lodger\Blocks\WorkflowProgress;
use Stringable;

/** Starts a block. Its key names it on the page, where no other block may have the same. */
final class Block
{
    /** A table, with search, filters, sort, pages and actions. */
    public static function table(string|int|Stringable $key): Table
    {
        return Table::make($key);
    }

    /** One figure, with its change. */
    public static function metricCard(string|int|Stringable $key): MetricCard
    {
        return MetricCard::make($key);
    }

    /** A row of states, with an optional score. */
    public static function statusStrip(string|int|Stringable $key): StatusStrip
    {
        return StatusStrip::make($key);
    }

    /** Labels and values, in sections. */
    public static function detailPanel(string|int|Stringable $key): DetailPanel
    {
        return DetailPanel::make($key);
    }

    /** What happened, in groups such as days. */
    public static function activityTimeline(string|int|Stringable $key): ActivityTimeline
    {
        return ActivityTimeline::make($key);
    }

    /** Says that there is nothing to show, and what to do. */
    public static function emptyState(string|int|Stringable $key): EmptyState
    {
        return EmptyState::make($key);
    }

    /** Text in Markdown. */
    public static function markdownPanel(string|int|Stringable $key): MarkdownPanel
    {
        return MarkdownPanel::make($key);
    }

    /** A card for each row. */
    public static function cardGrid(string|int|Stringable $key): CardGrid
    {
        return CardGrid::make($key);
    }

    /** A card for each action. */
    public static function actionGrid(string|int|Stringable $key): ActionGrid
    {
        return ActionGrid::make($key);
    }

    /** A list of links. */
    public static function linkList(string|int|Stringable $key): LinkList
    {
        return LinkList::make($key);
    }

    /** Blocks in tabs. */
    public static function tabs(string|int|Stringable $key): Tabs
    {
        return Tabs::make($key);
    }

    /** How far something has come through its states. */
    public static function workflowProgress(string|int|Stringable $key): WorkflowProgress
    {
        return WorkflowProgress::make($key);
    }

    /** A line, bar, area or pie chart. */
    public static function chart(string|int|Stringable $key): Chart
    {
        return Chart::make($key);
    }

    /** An editor of nested rules. */
    public static function conditionTree(string|int|Stringable $key): ConditionTree
    {
        return ConditionTree::make($key);
    }

    /** An editor of rules that read as sentences. */
    public static function sentenceBuilder(string|int|Stringable $key): SentenceBuilder
    {
        return SentenceBuilder::make($key);
    }

    /** An editor of a form’s fields. */
    public static function formBuilder(string|int|Stringable $key): FormBuilder
    {
        return FormBuilder::make($key);
    }

    /** An editor of steps and the arrows between them. */
    public static function flowEditor(string|int|Stringable $key): FlowEditor
    {
        return FlowEditor::make($key);
    }

    /** Cards that the reader moves between columns. */
    public static function kanbanBoard(string|int|Stringable $key): KanbanBoard
    {
        return KanbanBoard::make($key);
    }

    /**
     * A block that the app registers.
     *
     * @param array<string, mixed> $data
     */
    public static function custom(string|int|Stringable $type, string|int|Stringable $key, array $data = []): CustomBlock
    {
        return CustomBlock::make($type, $key, $data);
    }
}
