<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\{Block, Column, Contract, Field, Form, Layout, Request, Response, TableQuery, WordPress\App};
use WP_Post;
use WP_Query;

/** Posts in several languages, drawn by `lodger/content`. */
final class ContentPages
{
    private readonly Document $document;
    private readonly Translations $translations;

    public function __construct(private readonly App $app)
    {
        $this->document = new Document($app);
        $this->translations = new Translations($this->document);
    }

    public function register(): void
    {
        $this->app->share('lodgerPlugins', ['content']);
        $this->app->page('/content', 'edit_others_posts', $this->list(...), __('Languages', 'lodger-plugin'));
        $this->app->page('/content/search', 'edit_others_posts', $this->search(...));
        $this->app->page('/content/{id}', 'edit_others_posts', $this->page(...));
        $this->app->post('/content/{id}/presence', 'edit_others_posts', $this->document->presence(...));
        foreach ([$this->document, $this->translations] as $handler) {
            foreach ($handler::CHANGES as $name) {
                $change = static fn (Request $request): mixed => $handler->change($name, $request);
                $this->app->post("/content/{id}/$name", 'edit_others_posts', $change);
            }
        }
    }

    private function list(Request $request): Contract
    {
        $view = new TableQuery($request, [], [], perPage: 10);
        $total = $this->sources($view->search, ['posts_per_page' => 1])->found_posts;
        $posts = $this->sources($view->search, ['posts_per_page' => $view->perPage, 'offset' => $view->offset($total)])->posts;
        $table = Block::table('sources')->data($view->data($total))->columns(
            Column::make('title', __('Title', 'lodger-plugin')),
            Column::make('languages', __('Languages', 'lodger-plugin'))->customVariant('language'),
        )->rows(array_map(fn (WP_Post $post): array => [
            'id' => $post->ID,
            'href' => $this->document->url($post->ID),
            'title' => Posts::title($post),
            'languages' => $this->translations->versions($post),
        ], $posts));
        return Contract::make(__('Languages', 'lodger-plugin'))->layout(Layout::stack()->content($table));
    }

    private function search(Request $request): Response
    {
        $toItem = static fn (WP_Post $post): array => ['id' => $post->ID, 'label' => Posts::title($post)];
        return Response::json(['items' => array_map($toItem, $this->sources($request->query('q'), [])->posts)]);
    }

    /** @param array<string, int> $paging */
    private function sources(string $search, array $paging): WP_Query
    {
        return new WP_Query($paging + [
            's' => wp_slash($search),
            // With `any`, `perm` would let the private posts of others through.
            'post_status' => array_keys(Posts::statuses()),
            'perm' => 'readable',
            'ignore_sticky_posts' => true,
            'meta_query' => [['key' => Translations::SOURCE, 'compare' => 'NOT EXISTS']],
        ]);
    }

    private function page(Request $request): Contract
    {
        $post = Posts::find($request->param('id'), 'edit_post');
        $draft = Document::draft($post);
        $view = $draft && ($draft === $post || $request->query('view') !== 'public') ? 'draft' : 'public';
        $group = array_map(static fn (WP_Post $version): int => $version->ID, Translations::group($post));
        $translations = $this->endpoints($post, Translations::CHANGES) + [
            'groupId' => reset($group),
            'source' => key($group),
            'current' => array_search($post->ID, $group, true) ?: null,
            'versions' => $this->translations->versions($post),
            'exclude' => ['slug'],
            'searchEndpoint' => $this->app->url('/content/search'),
        ];
        $text = $draft && $view === 'public'
            ? Block::markdownPanel('text')->title(Posts::title($post))->content($post->post_content)
            : $this->form($post, $draft ?? $post);
        $languages = __('Languages', 'lodger-plugin');
        return Contract::make(Posts::title($draft ?? $post))->breadcrumb($languages, $this->app->url('/content'))
            ->layout(Layout::sidebar()->header(Block::custom('document_bar', 'document', $this->bar($post, $view)))->content($text)
                ->aside(Block::custom('translations', 'languages', $translations)->title($languages)));
    }

    /** @return array<string, mixed> */
    private function bar(WP_Post $post, string $view): array
    {
        [$draft, $isPublic] = [Document::draft($post), Document::isPublic($post)];
        $isScheduled = $post->post_status === 'future';
        $canPublish = current_user_can('publish_post', $post->ID);
        $offered = array_keys(array_filter([
            'publish' => $canPublish && ($draft || $isScheduled),
            // WordPress would take a published post offline until the date.
            'release' => $canPublish && (!$isPublic || $isScheduled),
            'unpublish' => $isPublic,
            'discard' => $isPublic && $draft,
        ]));
        $public = $isScheduled ? ['kind' => 'release', 'at' => get_post_timestamp($post)] : ['kind' => 'published'];
        $views = array_filter([$draft ? ['key' => 'draft'] : null, $isPublic ? ['key' => 'public'] + $public : null]);
        $linked = fn (array $one): array => $one + ['href' => $this->document->url($post->ID, $one['key'])];
        $history = array_filter(wp_get_post_revisions($post->ID), static fn (WP_Post $one): bool => !wp_is_post_autosave($one));
        return $this->endpoints($post, [...$offered, 'duplicate', 'restore', 'presence']) + [
            'id' => $post->ID,
            'revision' => Document::revision($post),
            'view' => $view,
            'views' => array_map($linked, [...$views]),
            'history' => array_map(
                static fn (WP_Post $one): array => [
                    'id' => $one->ID,
                    'at' => get_post_timestamp($one),
                    'author' => Posts::author($one),
                ],
                array_slice($history, 0, 20),
            ),
        ];
    }

    private function form(WP_Post $post, WP_Post $newest): Form
    {
        return Form::make('text')->action($this->app->url("/content/$post->ID/save"))->cancel($this->app->url('/content'))
            ->submit(__('Save the draft', 'lodger-plugin'))
            ->values(['revision' => Document::revision($post), 'title' => $newest->post_title, 'content' => $newest->post_content])
            ->fields(
                Field::hidden('revision'),
                Field::text('title', __('Title', 'lodger-plugin'))->required(),
                Field::richText('content', __('Text', 'lodger-plugin')),
            );
    }

    /**
     * @param list<string> $names
     * @return array<string, string>
     */
    private function endpoints(WP_Post $post, array $names): array
    {
        $urls = [];
        foreach ($names as $name) {
            $urls["{$name}Endpoint"] = $this->app->url("/content/$post->ID/$name");
        }
        return $urls;
    }
}
