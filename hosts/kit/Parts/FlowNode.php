<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A step of a flow. */
final class FlowNode implements JsonSerializable
{
    use Builder;

    /**
     * A step of a flow.
     *
     * @param string|Stringable|array<mixed> $label
     */
    public static function make(string|int|Stringable $id, string|Stringable|array $label): self
    {
        return (new self())->id($id)->label($label);
    }

    /** Names the step. */
    public function id(string|int|Stringable|null $id): static
    {
        return $this->withOption('id', $id);
    }

    /**
     * The kind of step. The default is `action`.
     *
     * @param 'trigger'|'condition'|'action'|null $type
     */
    public function type(?string $type): static
    {
        return $this->withOption('type', Words::check($type, 'FlowNode::type()', 'trigger condition action'));
    }

    /** A kind of the plugin’s own. */
    public function customType(string|int|Stringable|null $type): static
    {
        return $this->withOption('type', $type);
    }

    /**
     * Its text.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('label', $label);
    }

    /** Where it stands. Without one it is laid out. */
    public function position(int|float|null $x = null, int|float|null $y = null): static
    {
        return $this->withOption('position', self::givenFields(['x' => $x, 'y' => $y]));
    }
}
