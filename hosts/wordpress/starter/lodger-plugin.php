<?php

/**
 * Plugin Name:       Lodger Plugin
 * Description:       An admin page drawn by Lodger.
 * Version:           0.1.0
 * Requires at least: 6.1
 * Requires PHP:      8.1
 * Text Domain:       lodger-plugin
 */

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\Redirect;
use Lodger_Plugin\Lodger\Request;
use Lodger_Plugin\Lodger\WordPress\App;

defined('ABSPATH') || exit;

require_once __DIR__ . '/lodger/php/load.php';

add_action('init', static function (): void {
    load_plugin_textdomain('lodger-plugin', false, basename(__DIR__) . '/languages');
    $app = new App(__FILE__, slug: 'lodger-plugin', title: __('Lodger Plugin', 'lodger-plugin'));

    $app->page('/', 'manage_options', menu: __('Overview', 'lodger-plugin'), handler: static fn (): array => [
        'page' => ['title' => __('Lodger Plugin', 'lodger-plugin')],
        'layout' => [
            'template' => 'dashboard',
            'regions' => [
                'metrics' => [
                    [
                        'type' => 'metric_card',
                        'key' => 'posts',
                        'data' => ['label' => __('Posts', 'lodger-plugin'), 'value' => (int) wp_count_posts()->publish],
                    ],
                    [
                        'type' => 'metric_card',
                        'key' => 'comments',
                        'data' => ['label' => __('Comments', 'lodger-plugin'), 'value' => (int) wp_count_comments()->approved],
                    ],
                    [
                        'type' => 'metric_card',
                        'key' => 'users',
                        'data' => ['label' => __('Users', 'lodger-plugin'), 'value' => get_user_count()],
                    ],
                ],
                'content' => [
                    // lodger:typescript
                    // Drawn by src/greeting.tsx, once `npm run build` has run.
                    ...(is_dir(__DIR__ . '/build') ? [[
                        'type' => 'lodger_plugin_greeting',
                        'key' => 'greeting',
                        'data' => [
                            'message' => __('This block is yours.', 'lodger-plugin'),
                            'profileUrl' => get_edit_profile_url(),
                        ],
                    ]] : []),
                    // lodger:end
                    [
                        'type' => 'form_panel',
                        'key' => 'note',
                        'title' => __('A note for the team', 'lodger-plugin'),
                        'data' => [
                            'action' => $app->url('/note'),
                            'schema' => [
                                [
                                    'kind' => 'field',
                                    'key' => 'note',
                                    'component' => 'textarea',
                                    'props' => ['label' => __('Note', 'lodger-plugin')],
                                ],
                            ],
                            'values' => ['note' => get_option('lodger_plugin_note', '')],
                        ],
                    ],
                ],
            ],
        ],
    ]);

    $app->post('/note', 'manage_options', static function (Request $request): Redirect {
        $note = $request->text('note');
        if ($note === '') {
            return Redirect::back()->withErrors(['note' => __('Write something first.', 'lodger-plugin')]);
        }
        update_option('lodger_plugin_note', $note, false);
        return Redirect::back()->with('success', __('Note saved.', 'lodger-plugin'));
    });
});
