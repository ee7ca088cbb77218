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

use Lodger_Plugin\Lodger\{Block, Contract, Field, Form, Layout, Redirect, Request, WordPress\App};

defined('ABSPATH') || exit;

require_once __DIR__ . '/lodger/php/load.php';

add_action('init', static function (): void {
    load_plugin_textdomain('lodger-plugin', false, basename(__DIR__) . '/languages');
    $app = new App(__FILE__, slug: 'lodger-plugin', title: __('Lodger Plugin', 'lodger-plugin'));

    $form = Form::make('note')->title(__('A note for the team', 'lodger-plugin'))->action($app->url('/note'))
        ->fields(Field::textarea('note', __('Note', 'lodger-plugin'))->required());

    $app->page('/', 'manage_options', fn (): Contract => Contract::make(__('Lodger Plugin', 'lodger-plugin'))
        ->layout(Layout::dashboard()->metrics(
            Block::metricCard('posts')->label(__('Posts', 'lodger-plugin'))->value((int) wp_count_posts()->publish),
            Block::metricCard('comments')->label(__('Comments', 'lodger-plugin'))->value((int) wp_count_comments()->approved),
            Block::metricCard('users')->label(__('Users', 'lodger-plugin'))->value(get_user_count()),
        )->content(
            // lodger:typescript
            // Drawn by src/greeting.tsx, once `npm run build` has run.
            is_dir(__DIR__ . '/build') ? Block::custom('lodger_plugin_greeting', 'greeting', [
                'message' => __('This block is yours.', 'lodger-plugin'),
                'profileUrl' => get_edit_profile_url(),
            ]) : null,
            // lodger:end
            $form->values(['note' => get_option('lodger_plugin_note', '')]),
        )), menu: __('Overview', 'lodger-plugin'));

    $app->post('/note', 'manage_options', function (Request $request) use ($form): Redirect {
        update_option('lodger_plugin_note', $form->validate($request)['note'], false);
        return Redirect::back()->with('success', __('Note saved.', 'lodger-plugin'));
    });
});
