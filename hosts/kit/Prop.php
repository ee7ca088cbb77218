<?php

declare(strict_types=1);

namespace Lodger;

use Closure;

/** A value at any depth of a page's props, with when to send it and what the browser does with it. */
final class Prop
{
    /**
     * @internal
     * @var 'eager'|'lazy'|'always'
     */
    public readonly string $timing;

    /**
     * @internal
     * @var ?array{list: string, matchOn: list<string>} `list` names a member of Inertia's page object.
     */
    public readonly ?array $merge;

    /**
     * @internal
     * @var ?array{seconds: ?int, key: ?string}
     */
    public readonly ?array $once;

    /**
     * @param 'eager'|'lazy'|'always' $timing
     * @param ?array{list: string, matchOn: list<string>} $merge
     * @param ?array{seconds: ?int, key: ?string} $once
     */
    private function __construct(
        public readonly Closure $value,
        public readonly ?string $group,
        string $timing,
        ?array $merge = null,
        ?array $once = null,
    ) {
        [$this->timing, $this->merge, $this->once] = [$timing, $merge, $once];
    }

    /** Sent as a bare closure would be. It is there for `once()` and the merges. */
    public static function of(callable $value): self
    {
        return new self($value(...), null, 'eager');
    }

    /** Fetched right after the page has drawn, in one request for each group. */
    public static function deferred(callable $value, string $group = 'default'): self
    {
        return new self($value(...), $group, 'lazy');
    }

    /** Sent only when the browser asks for it, as a block with `meta.whenVisible` does. */
    public static function optional(callable $value): self
    {
        return new self($value(...), null, 'lazy');
    }

    /** Sent even by a partial reload that does not name it. */
    public static function always(callable $value): self
    {
        return new self($value(...), null, 'always');
    }

    /**
     * The browser keeps it from page to page, so it is worked out once.
     *
     * @param ?int $seconds How long it keeps.
     * @param ?string $key What pages that share it know it by, in place of its name.
     */
    public function once(?int $seconds = null, ?string $key = null): self
    {
        return new self($this->value, $this->group, $this->timing, $this->merge, ['seconds' => $seconds, 'key' => $key]);
    }

    /** A partial reload adds its items after those that the browser has. One with the same `$matchOn` field is replaced. */
    public function append(?string $matchOn = null): self
    {
        return $this->merged('mergeProps', (array) $matchOn);
    }

    /** As `append()`, but before them. */
    public function prepend(?string $matchOn = null): self
    {
        return $this->merged('prependProps', (array) $matchOn);
    }

    /** As `append()`, for the objects and lists at every depth. `$matchOn` are paths such as `rows.id`. */
    public function deepMerge(string ...$matchOn): self
    {
        return $this->merged('deepMergeProps', array_values($matchOn));
    }

    /** @param list<string> $matchOn */
    private function merged(string $list, array $matchOn): self
    {
        return new self($this->value, $this->group, $this->timing, ['list' => $list, 'matchOn' => $matchOn], $this->once);
    }
}
