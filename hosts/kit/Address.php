<?php

declare(strict_types=1);

namespace Lodger;

/**
 * The app's URLs. They are root-relative, because Inertia resolves no other relative form.
 *
 * @internal
 */
final class Address
{
    private readonly string $path;

    /**
     * @param string $script The absolute URL of the script that serves the app.
     * @param array<string, string> $fixed The query parameters that every address has.
     */
    public function __construct(private readonly string $script, private readonly array $fixed = [])
    {
        $this->path = (string) parse_url($script, PHP_URL_PATH);
    }

    /** @param array<string, mixed> $query */
    public function of(string $route, array $query = []): string
    {
        $all = $this->fixed + ($route === '' ? [] : ['route' => $route]) + $query;
        $search = http_build_query($all, '', '&', PHP_QUERY_RFC3986);
        // Lodger fills a `{field}` from a row.
        return $this->withQuery(str_replace('%2F', '/', (string) preg_replace('/%7B(\w+)%7D/', '{$1}', $search)));
    }

    public function withQuery(string $search): string
    {
        return $search === '' ? $this->path : "$this->path?$search";
    }

    /** `$url` made root-relative, or null if it is not the app's. */
    public function own(string $url): ?string
    {
        $parts = parse_url($url) ?: [];
        $home = parse_url($this->script) ?: [];
        parse_str($parts['query'] ?? '', $query);
        $isHere = !isset($parts['host'])
            || [$parts['host'], $parts['port'] ?? null] === [$home['host'] ?? null, $home['port'] ?? null];
        $isOwn = $isHere
            && ($parts['path'] ?? '') === $this->path
            && array_intersect_key($query, $this->fixed) == $this->fixed;
        $fragment = isset($parts['fragment']) ? "#{$parts['fragment']}" : '';
        return $isOwn ? $this->withQuery($parts['query'] ?? '') . $fragment : null;
    }

    /** Encodes the bytes that a header cannot hold. */
    public static function encode(string $url): string
    {
        $encode = static fn (array $match): string => rawurlencode($match[0]);
        return (string) preg_replace_callback('/[^\x21-\x7E]/', $encode, $url);
    }
}
