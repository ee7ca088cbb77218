<?php

/** Plugin Name: Kit Protocol */

declare(strict_types=1);

require_once __DIR__ . '/lodger/php/load.php';

if (isset($_GET['shop'])) {
    require __DIR__ . '/shop.php';
}

add_action('init', static function (): void {
    $app = new Kit_Protocol\Lodger\WordPress\App(__FILE__, 'kit-protocol', 'Kit Protocol');
    (require __DIR__ . '/probe.php')($app, 'read', __DIR__, static function (string $url): never {
        wp_redirect($url);
        exit;
    });
    $app->post('/transaction', 'read', static function (): never {
        $GLOBALS['wpdb']->query('START TRANSACTION');
        throw new RuntimeException('Half done');
    });
});
