<?php

declare(strict_types=1);

namespace LodgerUsers;

use JsonException;

/** The plugin's one wp-admin screen: joins WordPress's hooks to Inertia and picks the page or the change. */
final class Screen
{
    private const CAPABILITY = 'list_users';
    private const NONCE_ACTION = 'lodger-users';

    private string $mount = '';

    public function __construct(private readonly Inertia $inertia, private readonly Assets $assets)
    {
    }

    public function register(): void
    {
        add_action('admin_menu', $this->addToMenu(...));
        if ($this->inertia->isVisit() && Address::param('page') === Address::SLUG) {
            // An expired login redirects before the screen loads, and a visit cannot show the login form.
            add_filter('wp_redirect', $this->leaveApp(...), PHP_INT_MAX);
        }
    }

    private function addToMenu(): void
    {
        $title = __('People', 'lodger-users');
        $print = $this->printMount(...);
        $hook = add_menu_page($title, $title, self::CAPABILITY, Address::SLUG, $print, 'dashicons-groups', 71);
        // The last hook before wp-admin prints its header.
        add_action("load-$hook", $this->load(...));
    }

    private function leaveApp(mixed $location): mixed
    {
        return $location ? $this->inertia->loadInFull(wp_sanitize_redirect($location)) : $location;
    }

    private function load(): void
    {
        if (!$this->inertia->isRead()) {
            $this->change();
        }
        $entry = $this->assets->entry();
        if ($entry === null) {
            add_action('admin_notices', $this->assets->printMissingNotice(...));
            return;
        }
        if ($this->inertia->isOutdated($entry)) {
            $this->inertia->loadInFull(Address::current());
        }
        $this->mount = $this->inertia->respond($this->page($entry), 'lodger-users-app');

        // Its script wipes the history state in which Inertia keeps the page.
        remove_action('admin_head', 'wp_admin_canonical_url');
        $this->assets->enqueue($entry);
    }

    private function printMount(): void
    {
        // WordPress moves notices to after this marker.
        echo '<hr class="wp-header-end">', $this->mount;
    }

    /** @return array<string, mixed> */
    private function page(string $version): array
    {
        $outcome = Outcome::take();
        return $this->inertia->page(
            component: 'Page',
            url: Address::current(),
            version: $version,
            props: [
                'contract' => $this->contract(...),
                'locale' => get_user_locale(...),
                'theme' => static fn (): array => ['inherit' => true],
            ],
            always: ['csrfToken' => wp_create_nonce(self::NONCE_ACTION), 'errors' => (object) $outcome->errors],
            flash: $outcome->flash,
        );
    }

    /** @return array<string, mixed> */
    private function contract(): array
    {
        $route = Address::param('route');
        if ($route === '' || $route === '/users') {
            return UsersPage::contract();
        }
        $user = preg_match('#^/users/(\d+)$#', $route, $match) ? Users::find($match[1]) : null;
        if ($user !== null) {
            return UserPage::contract($user);
        }
        http_response_code(404);
        return Contract::notFound();
    }

    private function change(): never
    {
        try {
            if (!wp_verify_nonce($this->inertia->header('X-WP-Nonce'), self::NONCE_ACTION)) {
                $message = __('This page has expired. Reload it and try again.', 'lodger-users');
                throw new Refusal(403, 'csrf_check_failed', $message);
            }
            $body = $this->body();
            $user = Address::param('user');
            $outcome = match (Address::param('change')) {
                'sign-out' => Changes::signOut($user === '' ? (array) ($body['ids'] ?? []) : [$user]),
                'profile' => Changes::saveProfile($user, $body),
                default => throw new Refusal(404, 'unknown_change', __('There is no such action.', 'lodger-users')),
            };
        } catch (Refusal $refusal) {
            $answer = ['message' => $refusal->getMessage(), 'error' => $refusal->reason];
            $this->inertia->sendJson($answer, $refusal->status);
        }
        $outcome->keep();
        $this->inertia->seeOther(Address::current());
    }

    /** @return array<mixed> */
    private function body(): array
    {
        try {
            return $this->inertia->jsonBody();
        } catch (JsonException) {
            throw new Refusal(400, 'invalid_json', __('The request is not a JSON object.', 'lodger-users'));
        }
    }
}
