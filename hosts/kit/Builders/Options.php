<?php

declare(strict_types=1);

namespace Lodger\Builders;

use Lodger\Json;
use Stringable;

/**
 * Things to choose from.
 *
 * @internal
 */
final class Options
{
    /**
     * As a map they would lose their order in JavaScript, or pass for a list when their values are 0, 1, 2.
     *
     * @param array<mixed> $options Labels by value, or a list of `['value' => …, 'label' => …]`.
     * @return list<array<mixed>>
     */
    public static function toList(array $options): array
    {
        $list = [];
        foreach ($options as $value => $option) {
            $option = $option instanceof Stringable ? Json::text($option) : Json::plain($option);
            $isWhole = is_array($option) && (array_key_exists('value', $option) || array_key_exists('label', $option));
            $list[] = $isWhole ? $option + ['value' => $value] : ['value' => $value, 'label' => $option];
        }
        return $list;
    }
}
