<?php

declare(strict_types=1);

namespace Lodger;

use InvalidArgumentException;

/**
 * The app's URLs. They are root-relative, because Inertia resolves no other relative form.
 *
 * @internal
 */
final class Address
{
    private const SCHEMES = ['http', 'https', 'mailto', 'tel', 'sms'];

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
        // A relative address may name the script alone, as WordPress's often do.
        $paths = isset($parts['host']) ? [$this->path] : [$this->path, basename($this->path)];
        $isOwn = $isHere
            && in_array($parts['path'] ?? '', $paths, true)
            && array_intersect_key($query, $this->fixed) == $this->fixed;
        $fragment = isset($parts['fragment']) ? "#{$parts['fragment']}" : '';
        return $isOwn ? $this->withQuery($parts['query'] ?? '') . $fragment : null;
    }

    /** The page that `$request` was sent from, or else the app's first. */
    public function previous(Request $request): string
    {
        return $this->own($request->header('X-Lodger-Page')) ?? $this->own($request->header('Referer')) ?? $this->of('');
    }

    /** The page to come back to after signing in, which the address of a change or a fetch is not. */
    public function afterLogin(Request $request): string
    {
        $isPage = $request->isGet() && !$request->isFetch() && !$request->isPrefetch();
        return $isPage ? $this->withQuery($request->queryString()) : $this->previous($request);
    }

    /** `$url`, if it is safe to send a browser there. */
    public static function checked(string $url): string
    {
        // A browser skips blanks and control characters before a scheme, and tabs and line breaks within it.
        $read = (string) preg_replace('/[\x00-\x1F\x7F]/', '', ltrim($url, "\x00..\x20"));
        if (preg_match('/^([a-z][a-z\d+.-]*):/i', $read, $match) && !in_array(strtolower($match[1]), self::SCHEMES, true)) {
            $allowed = 'Use a relative one, or ' . implode(', ', self::SCHEMES);
            throw new InvalidArgumentException("A redirect cannot lead to a \"$match[0]\" address. $allowed.");
        }
        return $url;
    }

    /** Encodes the bytes that a header cannot hold. */
    public static function encode(string $url): string
    {
        $encode = static fn (array $match): string => rawurlencode($match[0]);
        return (string) preg_replace_callback('/[^\x21-\x7E]/', $encode, $url);
    }
}
