<?php

declare(strict_types=1);

namespace Lodger;

use Closure;

/**
 * The server's side of the Inertia protocol. It knows nothing of the host.
 *
 * @internal
 */
final class Inertia
{
    public function __construct(private readonly Request $request, private readonly string $version)
    {
    }

    /** Null unless the browser runs another build. Ask on GET alone: a change must still go through. */
    public function reloadIfOutdated(string $url): ?Response
    {
        $isOutdated = $this->request->isVisit() && $this->request->header('X-Inertia-Version') !== $this->version;
        return $isOutdated ? self::loadInFull($url, ['X-Inertia-Version' => $this->version]) : null;
    }

    /**
     * @param array<string, mixed> $props
     * @return array<string, mixed> The page object, with the props that were asked for.
     */
    public function page(string $component, array $props, string $url): array
    {
        $isPartial = $this->request->isVisit() && $this->request->header('X-Inertia-Partial-Component') === $component;
        $only = $isPartial ? $this->namesIn('X-Inertia-Partial-Data') : [];
        $except = $isPartial ? $this->namesIn('X-Inertia-Partial-Except') : [];

        $sent = [];
        $deferred = [];
        foreach (array_diff_key($only === [] ? $props : array_intersect_key($props, $only), $except) as $name => $prop) {
            if ($prop instanceof Prop && $only === []) {
                if ($prop->group !== null && !$isPartial) {
                    $deferred[$prop->group][] = $name;
                }
                continue;
            }
            $value = $prop instanceof Prop ? $prop->value : $prop;
            $sent[$name] = $value instanceof Closure ? $value() : $value;
        }
        return ['component' => $component, 'props' => $sent, 'url' => $url, 'version' => $this->version]
            + ($deferred === [] ? [] : ['deferredProps' => (object) $deferred]);
    }

    /** @param array<string, mixed> $page */
    public static function visit(array $page): Response
    {
        return Response::json($page, headers: ['X-Inertia' => 'true']);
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
            Response::encode($page),
        );
    }

    /** Not a 302, which would make the browser repeat a PUT or DELETE. */
    public static function seeOther(string $url): Response
    {
        return new Response(303, ['Location' => Address::encode($url)]);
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

    /** @return array<string, int> The names in a comma-separated header, as keys. */
    private function namesIn(string $header): array
    {
        return array_flip(array_filter(array_map(trim(...), explode(',', $this->request->header($header)))));
    }
}
