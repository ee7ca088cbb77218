<?php

/**
 * Plugin Name:       Lodger Users
 * Description:       An example of Lodger: lists, edits and signs out the site's users.
 * Version:           0.1.0
 * Requires at least: 6.1
 * Requires PHP:      8.1
 * License:           MIT
 * Text Domain:       lodger-users
 */

declare(strict_types=1);

namespace LodgerUsers;

defined('ABSPATH') || exit;

spl_autoload_register(static function (string $class): void {
    $prefix = __NAMESPACE__ . '\\';
    $file = __DIR__ . '/src/' . substr($class, strlen($prefix)) . '.php';
    if (str_starts_with($class, $prefix) && is_file($file)) {
        require $file;
    }
});

if (is_admin()) {
    (new Screen(new Inertia($_SERVER), new Assets(__FILE__)))->register();
}
