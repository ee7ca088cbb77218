<?php

declare(strict_types=1);

namespace Lodger;

use InvalidArgumentException;

/** @internal */
final class Routes
{
    /** @var array<string, Route> */
    private array $routes = [];

    public function add(Route $route): void
    {
        $name = "$route->method $route->pattern";
        if (isset($this->routes[$name])) {
            throw new InvalidArgumentException("The route \"$name\" is declared twice.");
        }
        $this->routes[$name] = $route;
    }

    /** @return array{Route, array<string, string>} The route with the fewest placeholders that fits, and its params. */
    public function find(string $method, string $path): array
    {
        $found = null;
        foreach ($this->routes as $route) {
            $params = $route->method === $method ? $route->match($path) : null;
            if ($params !== null && ($found === null || count($params) < count($found[1]))) {
                $found = [$route, $params];
            }
        }
        return $found ?? throw Refusal::notFound();
    }

    /** @return list<string> */
    public function capabilities(): array
    {
        return array_values(array_diff(array_unique(array_column($this->routes, 'capability')), [Route::ANY_CAPABILITY]));
    }

    /**
     * @param callable(string): bool $can
     * @return list<Route> The pages that the reader's menu shows.
     */
    public function menu(callable $can): array
    {
        $isShown = static fn (Route $route): bool => $route->menu !== null && $can($route->capability);
        return array_values(array_filter($this->routes, $isShown));
    }

    /**
     * @param list<Route> $menu
     * @return ?Route The entry that `$path` lies under.
     */
    public static function current(array $menu, string $path): ?Route
    {
        usort($menu, static fn (Route $a, Route $b): int => strlen($b->pattern) <=> strlen($a->pattern));
        $leadsThere = static fn (Route $route): bool => str_starts_with("$path/", rtrim($route->pattern, '/') . '/');
        return current(array_filter($menu, $leadsThere)) ?: null;
    }
}
