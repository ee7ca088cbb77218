<?php

declare(strict_types=1);

namespace Lodger;

/**
 * The server's side of the Inertia protocol. It knows nothing of the host.
 *
 * @internal
 */
final class Inertia
{
    /** @param array<string, mixed> $shared */
    public function __construct(
        private readonly Request $request,
        private readonly string $version,
        private readonly array $shared,
        private readonly bool $encryptsHistory,
    ) {
    }

    /** Null unless the browser runs another build. Ask on GET alone: a change must still go through. */
    public function reloadIfOutdated(string $url): ?Response
    {
        $isOutdated = $this->request->isVisit() && $this->request->header('X-Inertia-Version') !== $this->version;
        return $isOutdated ? self::loadInFull($url, ['X-Inertia-Version' => $this->version]) : null;
    }

    /** @return array<string, mixed> The page object, with the props that were asked for, ready for JSON. */
    public function page(Page $page, string $path, string $url): array
    {
        return ['component' => $page->component, 'url' => $url, 'version' => $this->version]
            + (new Props($this->request, $page->component))->resolve($page->props($path) + $this->shared)
            + ['sharedProps' => array_map(strval(...), array_keys($this->shared))]
            + array_filter($page->history() + ['encryptHistory' => $this->encryptsHistory]);
    }

    /** @param array<string, mixed> $page */
    public static function visit(array $page): Response
    {
        return new Response(200, ['X-Inertia' => 'true'] + Response::JSON, Json::write($page));
    }

    /**
     * The mount and the first page, for the host to print.
     *
     * @param array<string, mixed> $page
     */
    public static function mount(array $page, string $id): string
    {
        return sprintf(
            '<div id="%1$s"></div><script type="application/json" data-page="%1$s">%2$s</script>',
            htmlspecialchars($id),
            Json::write($page),
        );
    }

    public static function redirect(Request $request, Address $address, string $url): Response
    {
        $own = $address->own($url);
        return match (true) {
            $request->isVisit() && $own === null => self::loadInFull($url),
            // A script cannot see the fragment of a redirect that the browser has followed.
            $request->isVisit() && !$request->isPrefetch() && str_contains($own, '#')
                => new Response(409, ['X-Inertia-Redirect' => Address::encode($own)]),
            // Not a 302, which would make the browser repeat a PUT or DELETE.
            default => new Response(303, ['Location' => Address::encode($own ?? $url)]),
        };
    }

    /**
     * Turns a visit into a full page load.
     *
     * @param array<string, string> $headers
     */
    public static function loadInFull(string $url, array $headers = []): Response
    {
        return new Response(409, ['X-Inertia-Location' => Address::encode($url)] + $headers);
    }

    /** As `loadInFull()`, but Lodger keeps the page and asks the reader to sign in. */
    public static function signIn(string $loginUrl): Response
    {
        return self::loadInFull($loginUrl, ['X-Lodger-Reason' => 'login']);
    }
}
