<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Parts;

use JsonSerializable;
use Lodger\Builders\Builder;
use Stringable;

/** The help panel, for `Contract::help()` or the prop `help`. */
final class Help implements JsonSerializable
{
    use Builder;

    /**
     * The help panel, for `Contract::help()` or the prop `help`.
     *
     * @param string|Stringable|array<mixed>|null $title
     * @param string|Stringable|array<mixed>|null $body
     */
    public static function make(string|Stringable|array|null $title = null, string|Stringable|array|null $body = null): self
    {
        return (new self())->title($title)->body($body);
    }

    /**
     * The heading.
     *
     * @param string|Stringable|array<mixed>|null $title
     */
    public function title(string|Stringable|array|null $title): static
    {
        return $this->withOption('title', $title);
    }

    /**
     * The opening text.
     *
     * @param string|Stringable|array<mixed>|null $body
     */
    public function body(string|Stringable|array|null $body): static
    {
        return $this->withOption('body', $body);
    }

    /**
     * Adds a titled paragraph.
     *
     * @param string|Stringable|array<mixed>|null $title
     * @param string|Stringable|array<mixed>|null $body
     */
    public function section(string|Stringable|array|null $title = null, string|Stringable|array|null $body = null): static
    {
        return $this->withOneMore('sections', self::givenFields(['title' => $title, 'body' => $body]));
    }

    /**
     * Adds a tip.
     *
     * @param string|Stringable|array<mixed> $text
     */
    public function tip(string|Stringable|array $text, string|int|Stringable|null $icon = null): static
    {
        return $this->withOneMore('tips', self::givenFields(['icon' => $icon, 'text' => $text]));
    }

    /**
     * Adds a keyboard shortcut to the list.
     *
     * @param array<string|int|Stringable> $keys
     * @param string|Stringable|array<mixed>|null $action
     */
    public function shortcut(array $keys, string|Stringable|array|null $action = null): static
    {
        return $this->withOneMore('shortcuts', self::givenFields([
            'keys' => self::givenFields((array) $keys),
            'action' => $action,
        ]));
    }

    /** The address of a link at the end. */
    public function learnMore(string|int|Stringable|null $learnMore): static
    {
        return $this->withOption('learnMore', $learnMore);
    }
}
