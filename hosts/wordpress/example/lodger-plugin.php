<?php

/**
 * Plugin Name:       Lodger Plugin
 * Description:       An example of Lodger: a dashboard, the site's posts, their languages, and its settings.
 * Version:           0.1.0
 * Requires at least: 6.1
 * Requires PHP:      8.1
 * Text Domain:       lodger-plugin
 */

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\WordPress\App;

defined('ABSPATH') || exit;

require_once __DIR__ . '/lodger/php/load.php';

foreach (glob(__DIR__ . '/src/*.php') as $class) {
    require_once $class;
}

add_action('init', static function (): void {
    load_plugin_textdomain('lodger-plugin', false, basename(__DIR__) . '/languages');
    $app = new App(__FILE__, 'lodger-plugin', __('Lodger Plugin', 'lodger-plugin'), 'dashicons-text-page');
    [$list, $form, $settings] = [new PostList($app), new PostForm($app), new Settings($app)];
    $trash = new Trash($list);

    $app->page('/', 'edit_others_posts', (new Dashboard($app))->page(...), __('Overview', 'lodger-plugin'));

    $app->page('/posts', 'edit_posts', $list->page(...), __('Posts', 'lodger-plugin'));
    $app->page('/posts/{id}', 'edit_posts', $form->page(...));
    $app->put('/posts/{id}', 'edit_posts', $form->save(...));
    $app->page('/posts/{id}/panel', 'edit_posts', $form->panel(...));
    $app->post('/posts/{id}/title', 'edit_posts', $form->rename(...));
    $app->post('/posts/trash', 'delete_posts', $trash->add(...));
    $app->post('/posts/restore', 'delete_posts', $trash->restore(...));

    (new ContentPages($app))->register();

    $app->page('/settings', 'manage_options', $settings->page(...), __('Settings', 'lodger-plugin'));
    $app->put('/settings', 'manage_options', $settings->save(...));
});
