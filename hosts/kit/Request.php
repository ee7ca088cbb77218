<?php

declare(strict_types=1);

namespace Lodger;

/** What the browser sent. No value is escaped or cleaned. */
final class Request
{
    /** @var array<mixed>|null */
    private ?array $body = null;

    /** @var array<string, string> */
    private array $params = [];

    /**
     * @param array<string, mixed> $server As in `$_SERVER`.
     * @param array<mixed> $query As in `$_GET`.
     * @param array<mixed> $post As in `$_POST`.
     */
    public function __construct(
        private readonly array $server,
        private readonly array $query,
        private readonly array $post,
    ) {
    }

    /** In capitals. A POST may name another in the field `_method`, as forms with files do. */
    public function method(): string
    {
        $sent = strtoupper((string) ($this->server['REQUEST_METHOD'] ?? 'GET'));
        $named = $sent === 'POST' ? strtoupper($this->text('_method')) : '';
        return match (true) {
            $sent === 'HEAD' => 'GET',
            in_array($named, ['PUT', 'PATCH', 'DELETE'], true) => $named,
            default => $sent,
        };
    }

    /** False on a full page load. */
    public function isVisit(): bool
    {
        return $this->header('X-Inertia') !== '';
    }

    public function header(string $name): string
    {
        return (string) ($this->server['HTTP_' . strtoupper(strtr($name, '-', '_'))] ?? '');
    }

    /** What stands for `{name}` in the route. */
    public function param(string $name): string
    {
        return $this->params[$name] ?? '';
    }

    /** A query parameter, or with several names a nested one. Empty when it is absent or no text. */
    public function query(string ...$names): string
    {
        $value = $this->query;
        foreach ($names as $name) {
            $value = is_array($value) ? $value[$name] ?? null : null;
        }
        return self::toText($value);
    }

    /** A field of the body as it came: a JSON value, text from a form, or an `Upload`. Null when absent. */
    public function input(string $name): mixed
    {
        $this->body ??= Body::read($this->server, $this->post);
        // PHP rewrites the names in a POSTed form.
        return $this->body[$name] ?? $this->body[strtr($name, '. ', '__')] ?? null;
    }

    /** A field as trimmed text. Empty when it is absent, a list or a file. */
    public function text(string $name): string
    {
        return self::toText($this->input($name));
    }

    /** A checkbox or a switch. */
    public function flag(string $name): bool
    {
        return filter_var($this->input($name), FILTER_VALIDATE_BOOL);
    }

    /** A field as a whole number, or null. */
    public function integer(string $name): ?int
    {
        return filter_var($this->text($name), FILTER_VALIDATE_INT, FILTER_NULL_ON_FAILURE);
    }

    /** @return list<string> The distinct rows that a bulk action names. */
    public function ids(): array
    {
        $ids = array_map(self::toText(...), (array) $this->input('ids'));
        return array_values(array_unique(array_filter($ids, strlen(...))));
    }

    /** @internal */
    public function queryString(): string
    {
        return (string) ($this->server['QUERY_STRING'] ?? '');
    }

    /**
     * @internal
     * @param array<string, string> $params
     */
    public function withParams(array $params): self
    {
        $request = clone $this;
        $request->params = $params;
        return $request;
    }

    private static function toText(mixed $value): string
    {
        return is_scalar($value) ? trim((string) $value) : '';
    }
}
