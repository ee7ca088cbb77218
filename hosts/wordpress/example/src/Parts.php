<?php

declare(strict_types=1);

namespace Lodger_Plugin;

/** Short ways to write the parts of a contract that these pages repeat. */
final class Parts
{
    /**
     * @param array<string, mixed> $props
     * @return array<string, mixed>
     */
    public static function field(string $key, string $component, string $label, array $props = []): array
    {
        return ['kind' => 'field', 'key' => $key, 'component' => $component, 'props' => ['label' => $label] + $props];
    }

    /**
     * @param array<int|string, string> $labels By value.
     * @return list<array{value: string, label: string}>
     */
    public static function options(array $labels): array
    {
        $toOption = static fn (int|string $value, string $label): array => ['value' => "$value", 'label' => $label];
        return array_map($toOption, array_keys($labels), $labels);
    }

    /** @return array<string, mixed> */
    public static function link(string $icon, string $label, string $href): array
    {
        return ['id' => $icon, 'icon' => $icon, 'label' => $label, 'target' => ['kind' => 'link', 'href' => $href]];
    }

    /** @return array<string, mixed> */
    public static function request(string $icon, string $label, string $endpoint): array
    {
        return ['target' => ['kind' => 'request', 'endpoint' => $endpoint]] + self::link($icon, $label, '');
    }

    /** WordPress stores and returns text as HTML. Lodger shows it as it is given. */
    public static function text(string $html): string
    {
        return html_entity_decode(wp_strip_all_tags($html), ENT_QUOTES | ENT_HTML5);
    }
}
