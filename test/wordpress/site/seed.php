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
update_option('active_plugins', ['lodger-users/lodger-users.php']);
update_option('show_avatars', 0);
// Otherwise the first admin page alone carries a script that finds this out.
update_option('can_compress_scripts', 0);

// Name, role, days since joining, published posts, whether signed in. The login is the first name.
$people = [
    ['Amara Okafor', 'editor', 910, 14, true],
    ['Bruno Teixeira', 'author', 640, 9, true],
    ['Chloe Martin', 'subscriber', 12, 0, false],
    ['Daniel Novak', 'administrator', 1300, 3, true],
    ['Elif Demir', 'author', 420, 21, false],
    ['Farid Haddad', 'contributor', 75, 2, true],
    ['Grace Lindqvist', 'editor', 780, 7, false],
    ['Hiro Tanaka', 'subscriber', 5, 0, true],
    ['Ines Carvalho', 'author', 260, 11, false],
    ['Jonas Weber', 'contributor', 21, 1, false],
    ['Kavya Nair', 'author', 330, 6, true],
    ['Liam O\'Connor', 'subscriber', 150, 0, false],
    ['Nadia Petrova', 'editor', 1010, 4, false],
    ['Oscar Nilsen', 'subscriber', 48, 0, false],
    ['Priya Raman', 'subscriber', 2, 0, true],
    ['Quentin Faure', 'subscriber', 95, 0, false],
    ['Rosa Jimenez', 'contributor', 185, 0, false],
    ['Samir Aziz', 'subscriber', 510, 0, false],
    ['Tessa Bakker', 'subscriber', 66, 0, false],
    ['Umar Farouk', 'subscriber', 230, 0, false],
    ['Vera Kovacs', 'subscriber', 370, 0, false],
    ['Wen Zhao', 'subscriber', 27, 0, false],
    ['Yara Costa', 'subscriber', 115, 0, false],
];

foreach ($people as [$name, $role, $days, $posts, $isSignedIn]) {
    $login = strtolower(strtok($name, ' '));
    $id = wp_insert_user([
        'user_login' => $login,
        'user_pass' => 'password',
        'user_email' => "$login@example.org",
        'display_name' => wp_slash($name),
        'role' => $role,
        'user_registered' => gmdate('Y-m-d H:i:s', time() - $days * DAY_IN_SECONDS),
    ]);
    for ($number = 1; $number <= $posts; $number++) {
        wp_insert_post([
            'post_author' => $id,
            'post_title' => "Tides & weather, part $number",
            'post_name' => "$login-$number",
            'post_status' => 'publish',
            'post_date' => gmdate('Y-m-d H:i:s', time() - ($posts - $number + 1) * WEEK_IN_SECONDS),
        ]);
    }
    if ($isSignedIn) {
        WP_Session_Tokens::get_instance($id)->create(time() + DAY_IN_SECONDS);
    }
}
