<?php

declare(strict_types=1);

namespace Lodger;

use Closure;
use InvalidArgumentException;

/** @internal */
final class Route
{
    /** For a route that is open to all who may use any other. */
    public const ANY_CAPABILITY = '*';

    /** @param string|Closure|null $menu A function is for a name that is set later. */
    public function __construct(
        public readonly string $method,
        public readonly string $pattern,
        public readonly string $capability,
        public readonly Closure $handler,
        public readonly string|Closure|null $menu = null,
        public readonly ?string $icon = null,
    ) {
        $fault = match (true) {
            !str_starts_with($pattern, '/') => 'must begin with a slash',
            trim($capability) === '' => 'needs a capability',
            $menu !== null && str_contains($pattern, '{') => 'has a placeholder, so it cannot be in the menu',
            default => null,
        };
        if ($fault !== null) {
            throw new InvalidArgumentException("The route \"$pattern\" $fault.");
        }
    }

    public function label(): string
    {
        return (string) ($this->menu instanceof Closure ? ($this->menu)() : $this->menu);
    }

    /** @return array<string, string>|null What stands for each `{name}`, or null if the path does not fit. */
    public function match(string $path): ?array
    {
        $wanted = explode('/', rtrim($this->pattern, '/'));
        $given = explode('/', rtrim($path, '/'));
        if (count($wanted) !== count($given)) {
            return null;
        }
        $params = [];
        foreach ($wanted as $index => $part) {
            if (preg_match('/^\{(\w+)\}$/', $part, $match) && $given[$index] !== '') {
                $params[$match[1]] = $given[$index];
            } elseif ($part !== $given[$index]) {
                return null;
            }
        }
        return $params;
    }
}
