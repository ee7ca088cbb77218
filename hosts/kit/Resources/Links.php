<?php

declare(strict_types=1);

namespace Lodger\Resources;

use Lodger\Address;
use Lodger\Forms\Context;
use Lodger\Redirect;
use Lodger\Request;
use Lodger\Value;

/**
 * The addresses of a resource.
 *
 * @internal
 */
final class Links
{
    public function __construct(public readonly Address $address, private readonly Definition $definition)
    {
    }

    /** @param array<string, mixed> $query */
    public function to(string $path = '', array $query = []): string
    {
        return $this->address->of($this->definition->route . $path ?: '/', $query);
    }

    /**
     * @param ?array<string, mixed> $record
     * @param ?string $action Whose fields these are, if not the resource's.
     */
    public function context(?array $record, ?string $action = null): Context
    {
        $id = $record === null ? null : Repository::idOf($record);
        return new Context(
            $record,
            fn (array $query): string => $this->to('/options', $query + ['action' => $action]),
            $id === null ? null : fn (int $file): string => $this->to("/$id/files/$file"),
        );
    }

    /** Back, unless that is the page of a record that has gone. */
    public function awayFrom(Request $request, int|string ...$ids): Redirect
    {
        parse_str((string) parse_url($this->address->previous($request), PHP_URL_QUERY), $query);
        $route = Value::text($query['route'] ?? null) . '/';
        $wasThere = fn (int|string $id): bool => str_starts_with($route, "{$this->definition->route}/$id/");
        return array_filter($ids, $wasThere) === [] ? Redirect::back() : Redirect::to($this->to());
    }
}
