<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Lodger\Address;
use Lodger\App as BaseApp;
use Lodger\Assets;
use Lodger\Inertia;
use Lodger\Refusal;
use Lodger\Request;
use Lodger\Route;
use Lodger\Routes;
use RuntimeException;

/** A plugin's screen in wp-admin, with its menu. Create it in the `init` action. */
final class App extends BaseApp
{
    private string $mount = '';

    /**
     * @param string $file The plugin's main file.
     * @param string $slug The menu slug, script handle and text domain.
     * @param string $icon The menu's icon, as for `add_menu_page()`.
     */
    public function __construct(
        private readonly string $file,
        private readonly string $slug,
        private readonly string $title,
        private readonly string $icon = 'dashicons-admin-generic',
        private readonly int|float|null $position = null,
    ) {
        parent::__construct(new Site($slug), new Address(admin_url('admin.php'), ['page' => $slug]));
        add_action('admin_menu', $this->addToMenu(...));
        if (is_admin() && ($_GET['page'] ?? null) === $slug && self::request()->isScripted()) {
            // An expired login redirects before the screen loads, and a script cannot show the login form.
            add_filter('wp_redirect', $this->leaveApp(...), PHP_INT_MAX);
        }
    }

    private function addToMenu(): void
    {
        // Any capability opens the screen; the route's own is checked there.
        $capability = current(array_filter($this->routes->capabilities(), $this->host->can(...))) ?: 'do_not_allow';
        $title = esc_html($this->title);
        $print = $this->printMount(...);
        $hook = add_menu_page($title, $title, $capability, $this->slug, $print, $this->icon, $this->position);
        // The last hook before wp-admin prints its header.
        add_action("load-$hook", $this->load(...));

        $menu = $this->menu();
        // An entry that the reader may not open must stay, for WordPress to refuse it with a 403.
        if ($menu === [] && $capability !== 'do_not_allow') {
            remove_menu_page($this->slug);
        }
        foreach (count($menu) > 1 ? $menu : [] as $route) {
            $label = esc_html($route->label());
            add_submenu_page($this->slug, $label, $label, $route->capability, $this->menuSlug($route));
        }
    }

    /** WordPress wants the first entry to share its parent's slug. Any other may be an address. */
    private function menuSlug(?Route $route): string
    {
        return $route === null || $route === $this->menu()[0]
            ? $this->slug
            : (string) strstr($this->url($route->pattern), 'admin.php?');
    }

    private function leaveApp(mixed $location): mixed
    {
        if (!$location) {
            return $location;
        }
        $request = self::request();
        // Both, since the characters that WordPress strips may hide a scheme.
        $url = Address::checked(wp_sanitize_redirect(Address::checked((string) $location)));
        if (did_action('auth_redirect') === 0 && str_contains($url, 'reauth=1')) {
            $back = admin_url((string) strstr($this->address->afterLogin($request), 'admin.php?'));
            Inertia::signIn(wp_login_url($back))->send();
        }
        return $request->isScripted() ? Inertia::redirect($request, $this->address, $url)->send() : $location;
    }

    private function load(): void
    {
        $request = self::request();
        if (!$request->isScripted()) {
            add_filter('wp_redirect', $this->leaveApp(...), PHP_INT_MAX);
        }
        try {
            $entry = plugins_url(Assets::entry(dirname($this->file)), $this->file);
        } catch (RuntimeException $error) {
            wp_die(esc_html($error->getMessage()));
        }
        try {
            $page = $this->respond($request, $entry);
        } catch (Refusal $refusal) {
            // Without a text domain, because these are WordPress's own strings.
            $usual = $refusal->status === 403 ? __('Sorry, you are not allowed to access this page.') : __('Page not found');
            wp_die(esc_html($refusal->getMessage() ?: $usual), '', ['response' => $refusal->status, 'back_link' => true]);
        }
        $this->mount = Assets::preloads(dirname($this->file), $entry, $page) . Inertia::mount($page, "$this->slug-app");
        Screen::prepare($this->slug, $entry, dirname($this->file) . '/languages', self::titleOf($page) ?? $this->title);
        add_filter('submenu_file', fn (): string => $this->menuSlug(Routes::current($this->menu(), $this->pathOf($request))));
    }

    private function printMount(): void
    {
        // WordPress moves notices to after this marker.
        echo '<hr class="wp-header-end">', $this->mount;
    }

    private static function request(): Request
    {
        $query = wp_unslash($_GET);
        // `page` is the menu slug here, so tables count their pages in `paged`.
        return new Request(wp_unslash($_SERVER), ['page' => $query['paged'] ?? ''] + $query, wp_unslash($_POST));
    }
}
