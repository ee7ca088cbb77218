<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Lodger\Builders\Words;
use Stringable;

/** One figure, with its change. */
final class MetricCard implements JsonSerializable
{
    use BlockOptions;

    /** One figure, with its change. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'metric_card')->key($key);
    }

    /**
     * What is measured.
     *
     * @param string|Stringable|array<mixed>|null $label
     */
    public function label(string|Stringable|array|null $label): static
    {
        return $this->withOption('data.label', $label);
    }

    /**
     * A number is formatted for the locale, and a text shows as it is.
     *
     * @param int|float|string|Stringable|array<mixed>|null $value
     */
    public function value(int|float|string|Stringable|array|null $value): static
    {
        return $this->withOption('data.value', $value);
    }

    /** Uses short notation, which is automatic from 100,000. */
    public function compact(bool $compact = true): static
    {
        return $this->withOption('data.compact', $compact);
    }

    /** The locale of the number. */
    public function locale(string|int|Stringable|null $locale): static
    {
        return $this->withOption('data.locale', $locale);
    }

    /**
     * The change, as text.
     *
     * @param string|Stringable|array<mixed>|null $delta
     */
    public function delta(string|Stringable|array|null $delta): static
    {
        return $this->withOption('data.delta', $delta);
    }

    /**
     * Whether the change is good. The default follows its sign.
     *
     * @param 'positive'|'negative'|'neutral'|null $deltaDirection
     */
    public function deltaDirection(?string $deltaDirection): static
    {
        return $this->withOption(
            'data.deltaDirection',
            Words::check($deltaDirection, 'MetricCard::deltaDirection()', 'positive negative neutral'),
        );
    }

    /** An icon in the corner. */
    public function icon(string|int|Stringable|null $icon): static
    {
        return $this->withOption('data.icon', $icon);
    }

    /** Makes the card a link. */
    public function href(string|int|Stringable|null $href): static
    {
        return $this->withOption('data.href', $href);
    }
}
