<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Lodger\Builders\Words;
use Stringable;

/** A toast. */
final class Notification implements JsonSerializable
{
    use Builder;

    /**
     * A toast.
     *
     * @param string|Stringable|array<mixed> $message
     * @param 'success'|'error'|'info'|'warning'|null $level
     */
    public static function make(string|Stringable|array $message, ?string $level = null): self
    {
        return (new self())->message($message)->level($level);
    }

    /**
     * Its colour and icon. The default is `info`.
     *
     * @param 'success'|'error'|'info'|'warning'|null $level
     */
    public function level(?string $level): static
    {
        return $this->withOption('level', Words::check($level, 'Notification::level()', 'success error info warning'));
    }

    /**
     * Its text.
     *
     * @param string|Stringable|array<mixed>|null $message
     */
    public function message(string|Stringable|array|null $message): static
    {
        return $this->withOption('message', $message);
    }

    /**
     * A heading above the text.
     *
     * @param string|Stringable|array<mixed>|null $title
     */
    public function title(string|Stringable|array|null $title): static
    {
        return $this->withOption('title', $title);
    }

    /** Whether it has a close button, as it does by default. */
    public function dismissible(bool $dismissible = true): static
    {
        return $this->withOption('dismissible', $dismissible);
    }

    /** How long it stays, in milliseconds. */
    public function timeout(int|float|null $timeout): static
    {
        return $this->withOption('timeout', $timeout);
    }

    /**
     * A button in the toast.
     *
     * @param JsonSerializable|array<mixed>|null $action
     */
    public function action(JsonSerializable|array|null $action): static
    {
        return $this->withOption('action', $action);
    }
}
