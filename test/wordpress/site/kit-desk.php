<?php

/** Plugin Name: Kit Desk */

// phpcs:disable PSR1.Files.SideEffects -- a plugin's main file is run for its effects.

declare(strict_types=1);

use Kit_Desk\Lodger\{Action, Field, Resource, Store, WordPress\App};

require_once __DIR__ . '/lodger/php/load.php';

add_action('init', static function (): void {
    global $wpdb;
    $app = new App(__FILE__, 'kit-desk', 'Kit Desk');
    (require __DIR__ . '/desk.php')($app, [
        'view' => 'edit_posts',
        'change' => 'manage_options',
        'settings' => 'kit_desk',
        'sql' => fn ($sql) => $wpdb->get_results(preg_replace('/\{(\w+)\}/', 'wp_$1', $sql)),
        'queries' => fn () => $wpdb->num_queries,
    ]);
    if (!isset($_GET['wp'])) {
        return;
    }

    register_post_meta('post', 'depth', ['auth_callback' => fn () => current_user_can('manage_options')]);
    $people = Resource::make('people', 'People', 'Person')->store(Store::users())->can('edit_posts', 'edit_posts')->fields(
        Field::text('display_name', 'Name')->searchable()->sortable(),
        Field::text('user_login', 'Login')->required(),
        Field::email('user_email', 'Email'),
        Field::password('user_pass', 'Password'),
        Field::text('first_name', 'First name'),
        Field::select('role', 'Role', ['administrator' => 'Administrator', 'author' => 'Author'])->filterable()->sortable(),
        Field::int('berth', 'Berth')->sortable(),
    );
    $topics = Resource::make('topics', 'Topics', 'Topic')->store(Store::terms('category'))->can('edit_posts', 'edit_posts');
    $topics->fields(
        Field::text('name', 'Name')->required()->searchable()->sortable(),
        Field::belongsTo('parent', 'Parent', $topics),
        Field::int('count', 'Posts')->readOnly()->sortable(),
        Field::color('colour', 'Colour'),
    );
    $app->resource($people, $topics, Resource::make('posts', 'Posts', 'Post')->store(Store::posts())
        ->can('edit_posts', 'edit_posts')
        ->perPage(fn () => (int) ($_GET['rows'] ?? 100))
        ->tabs('post_status')
        ->trashable()
        ->fields(
            Field::text('post_title', 'Title')->required()->searchable(),
            Field::select('post_status', 'Status', get_post_statuses()),
            Field::belongsTo('post_author', 'Author', $people),
            Field::belongsToMany('category', 'Topics', $topics)->filterable(),
            Field::tags('tags', 'Tags')->storedAs('post_tag.name')->searchable(),
            Field::datetime('post_date', 'Date')->storedLocally(),
            Field::int('depth', 'Depth')->sortable()->filterable(),
            Field::multiselect('decks', 'Decks', [0 => 'Hold', 1 => 'Main', 2 => 'Top'])->filterable(),
        )
        ->afterSave(fn ($post) => $post['depth'] === 13 ? new WP_Error('depth', 'Not <b>13</b>.') : null)
        ->actions(Action::make('sync', 'Sync')->run(fn () => new WP_Error('away', 'No line.', ['status' => 503]))));
});
