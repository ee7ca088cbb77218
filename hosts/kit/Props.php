<?php

declare(strict_types=1);

namespace Lodger;

/**
 * Chooses the props that a request gets, by their dotted paths, and notes what Inertia must know of them.
 *
 * @internal
 */
final class Props
{
    /** Grows with each part that is left out. */
    public int $omissions = 0;

    private readonly bool $isPartial;

    /** @var list<string> */
    private readonly array $only;

    /** @var list<string> */
    private readonly array $except;

    /** @var array<string, array<mixed>> */
    private array $notes = [];

    public function __construct(private readonly Request $request, string $component)
    {
        $this->isPartial = $request->isPartial($component);
        $this->only = $this->isPartial ? $request->names('X-Inertia-Partial-Data') : [];
        $this->except = $this->isPartial ? $request->names('X-Inertia-Partial-Except') : [];
    }

    /**
     * @param array<string, mixed> $props
     * @return array<string, mixed> The page object's `props`, and its lists of deferred, merged and once-only ones.
     */
    public function resolve(array $props): array
    {
        $page = ['props' => (array) Json::plain($props, $this)];
        foreach ($this->notes as $name => $note) {
            $page[$name] = in_array($name, ['deferredProps', 'onceProps'], true) ? (object) $note : $note;
        }
        return $page;
    }

    /** Whether `select()` may leave out a member of the object at `$prefix`. */
    public function filtersBelow(string $prefix): bool
    {
        return $prefix === '' ? $this->isPartial : self::hasBelow([...$this->only, ...$this->except], $prefix);
    }

    /**
     * @param array<mixed> $members
     * @return array<mixed> Those that a partial reload asks for.
     */
    public function select(array $members, string $prefix): array
    {
        $isAsked = function (mixed $value, int|string $key) use ($prefix): bool {
            $timing = $value instanceof Prop ? $value->timing : 'eager';
            return match (true) {
                $timing === 'always' => true,
                self::covers($this->except, "$prefix$key") => false,
                // A nested one must come along, since its parent replaces what the browser has.
                $this->only === [] => $timing !== 'lazy' || $prefix !== '',
                default => self::covers($this->only, "$prefix$key") || self::hasBelow($this->only, "$prefix$key."),
            };
        };
        $asked = array_filter($members, $isAsked, ARRAY_FILTER_USE_BOTH);
        $this->omissions += count($members) - count($asked);
        return $asked;
    }

    /** Whether to send the value of a `Prop` that `select()` has left in. */
    public function admit(Prop $prop, string $path): bool
    {
        if ($this->only === [] || $prop->timing === 'always' || self::covers($this->only, $path)) {
            $this->noteMerge($prop, $path);
            $this->noteOnce($prop, $path);
        }
        if ($this->isPartial) {
            return true;
        }
        $kept = $this->request->isVisit() ? $this->request->names('X-Inertia-Except-Once-Props') : [];
        if ($prop->once !== null && in_array($prop->once['key'] ?? $path, $kept, true)) {
            return false;
        }
        if ($prop->group !== null) {
            $earlier = (array) ($this->notes['deferredProps'][$prop->group] ?? []);
            $this->notes['deferredProps'][$prop->group] = [...$earlier, $path];
        }
        return $prop->timing !== 'lazy';
    }

    private function noteMerge(Prop $prop, string $path): void
    {
        if ($prop->merge === null || self::covers($this->request->names('X-Inertia-Reset'), $path)) {
            return;
        }
        $this->notes[$prop->merge['list']][] = $path;
        foreach ($prop->merge['matchOn'] as $field) {
            $this->notes['matchPropsOn'][] = "$path.$field";
        }
    }

    private function noteOnce(Prop $prop, string $path): void
    {
        if ($prop->once !== null) {
            $expiresAt = $prop->once['seconds'] === null ? null : (time() + $prop->once['seconds']) * 1000;
            $this->notes['onceProps'][$prop->once['key'] ?? $path] = ['prop' => $path, 'expiresAt' => $expiresAt];
        }
    }

    /** @param list<string> $names */
    private static function covers(array $names, string $path): bool
    {
        return array_filter($names, static fn (string $name): bool => str_starts_with("$path.", "$name.")) !== [];
    }

    /** @param list<string> $names */
    private static function hasBelow(array $names, string $prefix): bool
    {
        return array_filter($names, static fn (string $name): bool => str_starts_with($name, $prefix)) !== [];
    }
}
