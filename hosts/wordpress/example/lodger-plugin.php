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

use Lodger_Plugin\Lodger\{Field, Page, WordPress\App};

defined('ABSPATH') || exit;

require_once __DIR__ . '/lodger/php/load.php';

foreach (glob(__DIR__ . '/src/*.php') as $class) {
    require_once $class;
}

add_action('init', static function (): void {
    load_plugin_textdomain('lodger-plugin', false, basename(__DIR__) . '/languages');
    $app = new App(__FILE__, 'lodger-plugin', __('Lodger Plugin', 'lodger-plugin'), 'dashicons-text-page');
    $posts = Posts::resource();

    $app->page('/', 'edit_others_posts', fn (): Page => Dashboard::page($app, $posts), __('Overview', 'lodger-plugin'));
    $app->resource($posts);
    (new ContentPages($app))->register();
    $app->settings(
        '/settings',
        'manage_options',
        '',
        Field::text('blogname', __('Site title', 'lodger-plugin'))->required(),
        Field::text('blogdescription', __('Tagline', 'lodger-plugin')),
        Field::int('posts_per_page', __('Posts on each page of the blog', 'lodger-plugin'))->required()->min(1)->max(100),
        Field::switch('default_comment_status', __('Allow comments on new posts', 'lodger-plugin'))->storedValues('open', 'closed'),
    );
});
