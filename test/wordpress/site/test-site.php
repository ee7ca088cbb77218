<?php

/** A must-use plugin that keeps the test site to itself, and prints a notice when a test sets one. */

declare(strict_types=1);

add_filter('pre_http_request', static fn (): WP_Error => new WP_Error('offline', 'The test site is offline.'));
add_filter('pre_wp_mail', '__return_true');
add_filter('translations_api', static fn (): array => ['translations' => []]);

foreach (['core', 'plugins', 'themes'] as $kind) {
    remove_action('admin_init', "_maybe_update_$kind");
}
remove_action('load-plugins.php', 'wp_update_plugins');

add_action('admin_notices', static function (): void {
    if (get_option('test_notice')) {
        printf('<div class="notice notice-warning"><p>%s</p></div>', esc_html(get_option('test_notice')));
    }
});

add_filter('lodger_scope', static fn (array $scope, string $slug): array => $scope + ['addedFor' => $slug], 10, 2);

// Spares the console a 404 for /favicon.ico.
add_action('admin_head', static function (): void {
    echo '<link rel="icon" href="data:,">';
});

// An older WordPress has deprecations of its own on a newer PHP. Only those that a plugin leads to are logged.
set_error_handler(static function (): bool {
    $files = array_column(debug_backtrace(DEBUG_BACKTRACE_IGNORE_ARGS), 'file');
    return preg_grep('#/wp-content/plugins/#', $files) === [];
}, E_DEPRECATED);
