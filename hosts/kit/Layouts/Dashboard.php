<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Layouts;

use JsonSerializable;
use Lodger\Builders\AnyLayout;
use Lodger\Builders\LayoutOptions;
use Lodger\Builders\Words;

/** Metrics in rows, then two columns of titled cards. */
final class Dashboard implements AnyLayout
{
    use LayoutOptions;

    /** Metrics in rows, then two columns of titled cards. */
    public static function make(): self
    {
        return (new self())->withOption('template', 'dashboard');
    }

    /**
     * Blocks beside the main ones.
     *
     * @param JsonSerializable|array<mixed>|null ...$aside
     */
    public function aside(JsonSerializable|array|null ...$aside): static
    {
        return $this->withItems('regions.aside', $aside);
    }

    /**
     * Blocks in rows of up to four, above the main ones.
     *
     * @param JsonSerializable|array<mixed>|null ...$metrics
     */
    public function metrics(JsonSerializable|array|null ...$metrics): static
    {
        return $this->withItems('regions.metrics', $metrics);
    }

    /**
     * How wide the aside is.
     *
     * @param 'narrow'|'default'|'wide'|null $asideWidth
     */
    public function asideWidth(?string $asideWidth): static
    {
        return $this->withOption('meta.asideWidth', Words::check($asideWidth, 'Dashboard::asideWidth()', 'narrow default wide'));
    }
}
