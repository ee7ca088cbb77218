<?php

declare(strict_types=1);

namespace Lodger;

use InvalidArgumentException;
use Lodger\Resources\Router;
use Lodger\Resources\Search;

/** A plugin's pages and changes. Each names a capability, and each change has its CSRF token checked. */
abstract class App
{
    protected readonly Routes $routes;

    /** @var array<string, mixed> */
    private array $shared = [];

    /** @var array<string, string> */
    private array $strings = [];

    /** @var list<string> */
    private array $capabilities = [];

    /** @var array<string, string> */
    private array $site = [];

    /** @var array<string, Resource> By route. */
    private array $resources = [];

    /** @var ?array<string, ?string> */
    private ?array $hostSettings = null;

    private bool $encryptsHistory = false;

    protected function __construct(protected readonly Host $host, protected readonly Address $address)
    {
        $this->routes = new Routes();
        $this->becomeCurrent();
    }

    /** Adds each resource's pages, changes and menu entry, and those of its children. */
    final public function resource(Resource ...$resources): void
    {
        if ($this->resources === [] && $resources !== []) {
            $search = fn (Request $request): Response
                => Search::answer($request->query('q'), $this->address, $this->menu(), array_values($this->resources));
            $this->page(Search::ROUTE, Route::ANY_CAPABILITY, $search);
            $this->share('lodgerSearch', ['href' => $this->url(Search::ROUTE)]);
        }
        foreach ($resources as $resource) {
            $route = $resource->definition->route;
            if (($this->resources[$route] ?? null) !== $resource) {
                Router::add($this, $this->address, $resource);
                $this->resources[$route] = $resource;
                $this->resource(...array_column($resource->definition->children, 'resource'));
            }
        }
    }

    /**
     * Adds a page of settings.
     *
     * @param string $name In WordPress, the option that holds them all. In Moodle, the plugin whose configuration they
     *     are. With `''`, each field is a setting of the site's own.
     */
    final public function settings(string $route, string $capability, string $name, Field|Group ...$fields): Settings
    {
        $settings = new Settings($route, $capability, $name, array_values($fields));
        $settings->addTo($this, $this->routes, $this->address);
        return $settings;
    }

    /**
     * @param string $route Such as `/orders` or `/orders/{id}`.
     * @param callable(Request): (array<string, mixed>|Page|Redirect|Response) $handler
     * @param ?string $menu The page's name in the menu. Without one it is reached by links alone.
     * @param ?string $icon A Lucide name, where Lodger draws the menu.
     */
    final public function page(
        string $route,
        string $capability,
        callable $handler,
        ?string $menu = null,
        ?string $icon = null,
    ): void {
        $this->routes->add(new Route('GET', $route, $capability, $handler(...), $menu, $icon));
    }

    /** @param callable(Request): (Redirect|Response|null) $handler Returning nothing leads back. */
    final public function post(string $route, string $capability, callable $handler): void
    {
        $this->routes->add(new Route('POST', $route, $capability, $handler(...)));
    }

    /** @param callable(Request): (Redirect|Response|null) $handler */
    final public function put(string $route, string $capability, callable $handler): void
    {
        $this->routes->add(new Route('PUT', $route, $capability, $handler(...)));
    }

    /** @param callable(Request): (Redirect|Response|null) $handler */
    final public function patch(string $route, string $capability, callable $handler): void
    {
        $this->routes->add(new Route('PATCH', $route, $capability, $handler(...)));
    }

    /** @param callable(Request): (Redirect|Response|null) $handler */
    final public function delete(string $route, string $capability, callable $handler): void
    {
        $this->routes->add(new Route('DELETE', $route, $capability, $handler(...)));
    }

    /**
     * A route's address. A `{field}` stays as it is, for Lodger to fill from a row.
     *
     * @param array<string, mixed> $query
     */
    final public function url(string $route = '', array $query = []): string
    {
        return $this->address->of($route, $query);
    }

    /** Adds a prop to every page, or replaces one of the kit's. A closure runs only when the prop is sent. */
    final public function share(string $name, mixed $value): void
    {
        $this->shared[$name] = $value;
    }

    /** @param array<string, string> $strings Added to `theme.strings`, for `t()` and to replace Lodger's own text. */
    final public function shareStrings(array $strings): void
    {
        $this->strings = $strings + $this->strings;
    }

    /** Adds to those that `auth.capabilities` reports, which are at first the routes' own. */
    final public function shareCapabilities(string ...$capabilities): void
    {
        array_push($this->capabilities, ...$capabilities);
    }

    /**
     * Sets what the host does not know of the site, or overrides it. An empty string takes the host's away.
     *
     * @param ?string $currency An ISO 4217 code, such as `EUR`.
     * @param ?string $country An ISO 3166 code, such as `DE`.
     * @param ?string $dateFormat In the letters of `date()`, as `$timeFormat` is.
     */
    final public function shareSite(
        ?string $currency = null,
        ?string $country = null,
        ?string $dateFormat = null,
        ?string $timeFormat = null,
    ): void {
        if (!preg_match('/^([a-z]{3})?$/iD', $currency ?? '')) {
            throw new InvalidArgumentException("A currency is a code of three letters, such as EUR, and not \"$currency\".");
        }
        if (!preg_match('/^([a-z]{2})?$/iD', $country ?? '')) {
            throw new InvalidArgumentException("A country is a code of two letters, such as DE, and not \"$country\".");
        }
        $this->site = array_filter(compact('currency', 'country', 'dateFormat', 'timeFormat'), is_string(...)) + $this->site;
    }

    /** Has the browser encrypt every page in its history, so that `clearHistory()` can make them unreadable. */
    final public function encryptHistory(): void
    {
        $this->encryptsHistory = true;
    }

    /** @return list<Route> */
    final protected function menu(): array
    {
        return $this->routes->menu($this->host->can(...));
    }

    /** An address with no route opens the first page in the reader's menu. */
    final protected function pathOf(Request $request): string
    {
        return $request->query('route') ?: $this->menu()[0]->pattern ?? '/';
    }

    /**
     * Sends the answer and exits, unless this is a full load of a page.
     *
     * @param string $entry The module's URL, whose hash makes it the asset version.
     * @param array<string, mixed> $hostProps
     * @return array<string, mixed> The first page.
     */
    final protected function respond(Request $request, string $entry, array $hostProps = []): array
    {
        $this->becomeCurrent();
        $shared = $this->shared + $hostProps + $this->standardProps();
        $version = md5((string) parse_url($entry, PHP_URL_PATH));
        try {
            $submission = Submission::of($request, $this->host);
        } catch (Refusal $refusal) {
            Response::refusal($refusal)->send();
        }
        $path = $this->pathOf($request);
        $inertia = new Inertia($request, $version, $shared, $this->encryptsHistory);
        $responder = new Responder($this->host, $this->address, $request, $submission, $inertia, $this->routes, $path);
        $answer = ($request->isScripted() ? new Exchange($this->host, $responder, $submission, $path) : $responder)->answer();
        return $answer instanceof Response ? $answer->send() : $answer;
    }

    /** @param array<string, mixed> $page */
    final protected static function titleOf(array $page): ?string
    {
        $contract = (array) ($page['props']['contract'] ?? []);
        $title = ((array) ($contract['page'] ?? []))['title'] ?? null;
        return is_string($title) && $title !== '' ? $title : null;
    }

    /** A plugin may have several apps. */
    private function becomeCurrent(): void
    {
        Json::useHost($this->host);
        Current::use($this->host, $this->site(...), fn (): array => $this->strings);
    }

    /** @return array<string, ?string> */
    private function site(): array
    {
        return $this->site + ($this->hostSettings ??= $this->host->settings());
    }

    /** @return array<string, mixed> */
    private function standardProps(): array
    {
        return [
            'auth' => function (): array {
                $named = array_unique([...$this->routes->capabilities(), ...$this->capabilities]);
                $granted = array_values(array_filter($named, $this->host->can(...)));
                return $this->host->user() + ['capabilities' => $granted];
            },
            'theme' => fn (): array => ['strings' => (object) $this->strings, 'inherit' => true],
            'locale' => $this->host->locale(...),
            'scope' => $this->host->scope(...),
            'lodgerHost' => fn (): array => array_filter($this->site() + ['debug' => $this->host->isDebugging()])
                + ['appUrl' => $this->url(), 'keyedChanges' => true],
        ];
    }
}
