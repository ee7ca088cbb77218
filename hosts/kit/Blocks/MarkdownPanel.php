<?php

// Written by `npm run builders` from the readers and build/php-builders/catalogue/.

declare(strict_types=1);

namespace Lodger\Blocks;

use JsonSerializable;
use Lodger\Builders\BlockOptions;
use Stringable;

/** Text in Markdown. */
final class MarkdownPanel implements JsonSerializable
{
    use BlockOptions;

    /** Text in Markdown. */
    public static function make(string|int|Stringable $key): self
    {
        return (new self())->withOption('type', 'markdown_panel')->key($key);
    }

    /**
     * GitHub-flavoured Markdown. The result is sanitised.
     *
     * @param string|Stringable|array<mixed>|null $content
     */
    public function content(string|Stringable|array|null $content): static
    {
        return $this->withOption('data.content', $content);
    }

    /** The height in px beyond which it scrolls. */
    public function maxHeight(int|float|null $maxHeight): static
    {
        return $this->withOption('data.maxHeight', $maxHeight);
    }
}
