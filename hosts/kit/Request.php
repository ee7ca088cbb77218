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

    /** In capitals. A POST may name another in `X-HTTP-Method-Override` or the field `_method`, as forms with files do. */
    public function method(): string
    {
        $sent = $this->isGet() ? 'GET' : strtoupper((string) $this->server['REQUEST_METHOD']);
        if ($sent !== 'POST') {
            return $sent;
        }
        $overrides = ['PUT', 'PATCH', 'DELETE'];
        $field = strtoupper($this->text('_method'));
        $named = in_array($field, $overrides, true) ? $field : null;
        $method = strtoupper($this->header('X-HTTP-Method-Override')) ?: $named ?? $sent;
        return in_array($method, $named === null ? [$sent, ...$overrides] : [$named], true)
            ? $method
            : throw new Refusal(400, 'X-HTTP-Method-Override must be PUT, PATCH or DELETE, and agree with _method.');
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

    /** Whether the body has this field, if only as null. */
    public function has(string $name): bool
    {
        return array_intersect_key($this->body(), [$name => true, strtr($name, '. ', '__') => true]) !== [];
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

    /**
     * @internal
     * @return array<string, mixed>
     */
    public function body(): array
    {
        return $this->body ??= Body::read($this->server, $this->post);
    }

    /**
     * @internal
     * @return array<string, string> The texts in a query parameter such as `for[key]`.
     */
    public function queryMap(string $name): array
    {
        $isText = static fn (mixed $value, int|string $key): bool => is_string($key) && is_string($value) && Value::isText($value);
        return is_array($this->query[$name] ?? null) ? array_filter($this->query[$name], $isText, ARRAY_FILTER_USE_BOTH) : [];
    }

    /**
     * Unlike `method()`, it does not read the body.
     *
     * @internal
     */
    public function isGet(): bool
    {
        return in_array(strtoupper((string) ($this->server['REQUEST_METHOD'] ?? 'GET')), ['GET', 'HEAD'], true);
    }

    /**
     * Whether a script reads the answer, and not the browser itself.
     *
     * @internal
     */
    public function isScripted(): bool
    {
        return $this->isVisit()
            || $this->key() !== null
            || str_contains($this->header('Accept'), 'json')
            || $this->header('Sec-Fetch-Mode') === 'cors'
            || $this->header('X-Requested-With') === 'XMLHttpRequest';
    }

    /** @internal */
    public function isFetch(): bool
    {
        return $this->isScripted() && !$this->isVisit();
    }

    /** @internal */
    public function isPrefetch(): bool
    {
        return $this->header('Purpose') === 'prefetch';
    }

    /** @internal */
    public function isPartial(string $component): bool
    {
        return $this->isVisit() && $this->header('X-Inertia-Partial-Component') === $component;
    }

    /**
     * Whether the reader goes on using the page meanwhile.
     *
     * @internal
     */
    public function isBackground(): bool
    {
        $isPartial = $this->header('X-Inertia-Partial-Component') !== '';
        return $this->isVisit() ? $isPartial || $this->isPrefetch() : $this->isFetch();
    }

    /** @internal */
    public function key(): ?string
    {
        return isset($this->server['HTTP_IDEMPOTENCY_KEY']) ? $this->header('Idempotency-Key') : null;
    }

    /**
     * @internal
     * @return list<string> Those in a comma-separated header.
     */
    public function names(string $header): array
    {
        return array_values(array_filter(array_map(trim(...), explode(',', $this->header($header))), strlen(...)));
    }

    /**
     * Refuses a body that cannot be read whole, before a handler has begun its work.
     *
     * @internal
     */
    public function checkBody(): void
    {
        // A handler may read any other kind by itself.
        $known = '#^(application/(json|x-www-form-urlencoded)|multipart/form-data)#i';
        if (preg_match($known, (string) ($this->server['CONTENT_TYPE'] ?? ''))) {
            $this->body ??= Body::read($this->server, $this->post);
        }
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
