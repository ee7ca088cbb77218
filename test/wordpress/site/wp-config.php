<?php

// phpcs:disable PSR1.Files.SideEffects -- WordPress wants this file to define constants and then load it.

declare(strict_types=1);

$folder = dirname(__DIR__);

define('DB_HOST', "localhost:$folder/db.sock");
define('DB_NAME', 'wordpress');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_CHARSET', 'utf8mb4');
$table_prefix = 'wp_';

define('WP_HOME', file_get_contents("$folder/origin"));
define('WP_SITEURL', WP_HOME);
define('WP_CONTENT_DIR', __DIR__ . '/wp-content');
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);

define('WP_DEBUG', true);
define('WP_DEBUG_DISPLAY', false);
define('WP_DEBUG_LOG', "$folder/php.log");

$_SERVER['HTTP_HOST'] ??= substr(WP_HOME, strlen('http://'));

defined('ABSPATH') || define('ABSPATH', __DIR__ . '/');
require_once ABSPATH . 'wp-settings.php';
