<?php

declare(strict_types=1);

namespace Lodger\WordPress;

use Closure;
use Lodger\Host;
use Lodger\Invalid;
use Lodger\Records;
use Lodger\Refusal;
use Lodger\Request;
use Lodger\Storage;
use Throwable;

/** @internal */
final class Site implements Host
{
    public function __construct(private readonly string $slug)
    {
    }

    public function can(string $capability): bool
    {
        return current_user_can($capability);
    }

    public function tokenProp(): array
    {
        return ['csrfToken' => wp_create_nonce("lodger-$this->slug")];
    }

    public function hasValidToken(Request $request): bool
    {
        $nonce = $request->header('X-WP-Nonce') ?: $request->text('_wpnonce');
        return wp_verify_nonce($nonce, "lodger-$this->slug") !== false;
    }

    public function owner(): string
    {
        return "$this->slug|" . get_current_user_id();
    }

    public function records(): Records
    {
        return new OptionRecords();
    }

    public function keep(array $outcome): void
    {
        set_transient($this->outcomeKey(), $outcome, 5 * MINUTE_IN_SECONDS);
    }

    public function take(): array
    {
        $outcome = get_transient($this->outcomeKey());
        if (!is_array($outcome)) {
            return [];
        }
        delete_transient($this->outcomeKey());
        return $outcome;
    }

    public function takeMessages(bool $withPending): array
    {
        // Its notices are printed by hooks, and not queued.
        return [];
    }

    public function detachSession(bool $unlock): void
    {
        // WordPress has no session.
    }

    public function attachSession(): void
    {
        // WordPress has no session.
    }

    public function rollBack(): void
    {
        $GLOBALS['wpdb']->query('ROLLBACK');
    }

    public function atExit(Closure $callback, Closure $beforeErrorPage): void
    {
        add_filter('wp_php_error_args', static function (mixed $args) use ($beforeErrorPage): mixed {
            $beforeErrorPage();
            return $args;
        });
        // WordPress flushes the buffers at priority 1.
        add_action('shutdown', $callback, PHP_INT_MIN, 0);
    }

    public function user(): array
    {
        $user = wp_get_current_user();
        return [
            'id' => $user->ID,
            'name' => wp_specialchars_decode($user->display_name, ENT_QUOTES),
            'email' => $user->user_email,
            'avatarUrl' => get_option('show_avatars') ? get_avatar_url($user) ?: null : null,
            'roles' => array_values($user->roles),
        ];
    }

    public function locale(): string
    {
        return get_user_locale();
    }

    public function scope(): array
    {
        return (array) apply_filters('lodger_scope', [], $this->slug);
    }

    public function settings(): array
    {
        return [
            'name' => 'wordpress',
            'domain' => $this->slug,
            'timeZone' => wp_timezone_string(),
            'dateFormat' => get_option('date_format'),
            'timeFormat' => get_option('time_format'),
            // WordPress itself has neither.
            'currency' => function_exists('get_woocommerce_currency') ? get_woocommerce_currency() : null,
            'country' => function_exists('wc_get_base_location') ? wc_get_base_location()['country'] : null,
        ];
    }

    public function explain(Throwable $error): Refusal
    {
        error_log("$this->slug: $error");
        return new Refusal(500, WP_DEBUG && WP_DEBUG_DISPLAY ? $error->getMessage() : '', 'server_error');
    }

    public function failureOf(mixed $result): Invalid|Refusal|null
    {
        return is_wp_error($result) ? Errors::of($result) : null;
    }

    public function isDebugging(): bool
    {
        return (bool) WP_DEBUG;
    }

    public function storage(): Storage
    {
        return new SiteStorage();
    }

    public function text(object $value): ?string
    {
        return null;
    }

    private function outcomeKey(): string
    {
        return 'lodger_' . wp_hash($this->owner() . '|' . wp_get_session_token());
    }
}
