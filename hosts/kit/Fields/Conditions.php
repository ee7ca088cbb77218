<?php

declare(strict_types=1);

namespace Lodger\Fields;

use Lodger\Forms\Condition;

/**
 * What makes a field or a row's action depend on a value beside it.
 *
 * @internal
 */
trait Conditions
{
    /** @var array<string, Condition> */
    private array $conditions = [];

    /**
     * Shows it only while another field has this value.
     *
     * @param mixed $value One value or a list. Without any, the other field must be on or filled in.
     * @param ?string $operator Such as `not_equals`, `not_in`, `gt` or `empty`.
     */
    public function visibleWhen(string $field, mixed $value = null, ?string $operator = null): static
    {
        $this->conditions['visible_when'] = new Condition($field, $value, $operator);
        return $this;
    }

    /**
     * Disables it while another field has this value.
     *
     * @param mixed $value One value or a list. Without any, the other field must be on or filled in.
     * @param ?string $operator Such as `not_equals`, `not_in`, `gt` or `empty`.
     */
    public function disabledWhen(string $field, mixed $value = null, ?string $operator = null): static
    {
        $this->conditions['disabled_when'] = new Condition($field, $value, $operator);
        return $this;
    }

    /**
     * @internal
     * @return array<string, Condition> By their names on the wire.
     */
    public function conditions(): array
    {
        return $this->conditions;
    }
}
