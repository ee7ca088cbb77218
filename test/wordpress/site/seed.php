<?php

/** Installs the site whose folder is the first argument. Every user's password is "password". */

// phpcs:disable PSR1.Files.SideEffects -- WordPress reads WP_INSTALLING as it loads.

declare(strict_types=1);

define('WP_INSTALLING', true);
require "$argv[1]/wp-load.php";
require ABSPATH . 'wp-admin/includes/upgrade.php';

wp_install('Harbour Journal', 'admin', 'morgan@example.org', false, '', 'password');
wp_update_user(['ID' => 1, 'display_name' => 'Morgan Reyes', 'user_registered' => '2021-03-01 09:00:00']);
update_user_option(1, 'admin_color', 'fresh', true);
update_option('active_plugins', array_map(
    static fn (string $slug): string => "$slug/$slug.php",
    ['newsroom', 'plain-desk', 'typed-desk', 'kit-probe'],
));
update_option('show_avatars', 0);
// Otherwise the first admin page alone carries a script that finds this out.
update_option('can_compress_scripts', 0);

update_option('timezone_string', 'Pacific/Auckland');
wp_delete_post(1, true);

$content = json_decode(file_get_contents(__DIR__ . '/../../hosts/content.json'), true);
$authors = [];
$roles = ['editor', 'author', 'contributor', 'subscriber'];
foreach (array_slice($content['people'], 0, count($roles)) as $index => $name) {
    $authors[] = wp_insert_user([
        'user_login' => $roles[$index],
        'user_pass' => 'password',
        'user_email' => "$roles[$index]@example.org",
        'display_name' => wp_slash($name),
        'role' => $roles[$index],
    ]);
}

$number = 0;
foreach ($content['titles'] as $category => $titles) {
    $term = wp_insert_term($category, 'category')['term_id'];
    foreach ($titles as $title) {
        $number++;
        wp_insert_post([
            'post_author' => $authors[$number % 2],
            'post_title' => $title,
            'post_name' => "item-$number",
            'post_category' => [$term],
            'post_status' => ['draft', 'pending'][$number % 7] ?? 'publish',
            'post_date' => gmdate('Y-m-d H:i:s', time() - ($number * 37 % 160 + 1) * DAY_IN_SECONDS),
        ]);
    }
}
