<?php

declare(strict_types=1);

namespace Lodger;

use InvalidArgumentException;
use JsonSerializable;
use Lodger\Forms\Context;
use Lodger\Forms\Schema;
use Stringable;

/** Lays out some of a form's fields. */
final class Group implements JsonSerializable
{
    /** @internal */
    public readonly Schema $schema;

    /**
     * @param array<string, mixed> $node
     * @param array<Field|Group> $children
     */
    private function __construct(private array $node, array $children = [])
    {
        $this->schema = new Schema(array_values($children));
    }

    /** Fields under a heading, which folds them away. Inside `tabs()`, it is a tab. */
    public static function section(string|Stringable $label, Field|Group ...$fields): self
    {
        return new self(['kind' => 'section', 'label' => (string) $label], $fields);
    }

    /** Fields side by side, two in a row. */
    public static function columns(Field|Group ...$fields): self
    {
        return new self(['kind' => 'group', 'columns' => 2], $fields);
    }

    /** Fields one under the other, however wide the form is. */
    public static function stack(Field|Group ...$fields): self
    {
        return new self(['kind' => 'group', 'columns' => 1], $fields);
    }

    /** Each of these sections as a tab. */
    public static function tabs(Group ...$sections): self
    {
        foreach ($sections as $section) {
            if ($section->node['kind'] !== 'section') {
                throw new InvalidArgumentException('Each tab must be a Group::section().');
            }
        }
        return new self(['kind' => 'tabs'], $sections);
    }

    /** A heading for the fields that follow. */
    public static function heading(string|Stringable $label): self
    {
        return new self(['kind' => 'header', 'label' => (string) $label]);
    }

    /** Names a tab in the address, or a set of tabs if the form has several. */
    public function id(string $id): self
    {
        $this->node['id'] = $id;
        return $this;
    }

    /** A section starts folded. */
    public function collapsed(bool $collapsed = true): self
    {
        $this->node['defaultCollapsed'] = $collapsed;
        return $this;
    }

    /**
     * @internal
     * @param list<array<string, mixed>> $shown
     * @return array<string, mixed>
     */
    public function describe(Context $context, array $shown): array
    {
        return $this->node + ($this->node['kind'] === 'header' ? [] : ['children' => $this->schema->describe($context, $shown)]);
    }

    /** @return array<string, mixed> */
    public function jsonSerialize(): array
    {
        return $this->describe(new Context(), []);
    }
}
