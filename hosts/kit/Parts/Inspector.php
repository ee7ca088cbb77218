<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** A panel that a click on a row or a card opens. */
final class Inspector implements JsonSerializable
{
    use Builder;

    /** A panel that a click on a row or a card opens. */
    public static function make(string|int|Stringable $endpoint): self
    {
        return (new self())->endpoint($endpoint);
    }

    /** Answers with an `Inspection` as JSON. `{id}` is filled from the row. */
    public function endpoint(string|int|Stringable|null $endpoint): static
    {
        return $this->withOption('endpoint', $endpoint);
    }

    /** Its width in px. The default is 440. */
    public function width(int|float|null $width): static
    {
        return $this->withOption('width', $width);
    }

    /** Fetches it again every so many milliseconds. */
    public function poll(
        int|float|null $intervalMs = null,
        ?bool $pauseWhenHidden = null,
        int|float|null $stopAfterMs = null,
    ): static {
        return $this->withOption('poll', self::givenFields([
            'intervalMs' => $intervalMs,
            'pauseWhenHidden' => $pauseWhenHidden,
            'stopAfterMs' => $stopAfterMs,
        ]));
    }
}
