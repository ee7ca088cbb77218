<?php

/** The index.php of the plugin that the resource tests call. */

declare(strict_types=1);

use local_lodgerdesk\Lodger\Moodle\App;

require(__DIR__ . '/../../config.php');
require(__DIR__ . '/lodger/php/load.php');

$app = new App('local_lodgerdesk');
(require __DIR__ . '/desk.php')($app, [
    'view' => 'moodle/user:editownprofile',
    'change' => 'moodle/site:config',
    'settings' => 'local_lodgerdesk',
    'sql' => function ($sql) use ($DB) {
        if (preg_match('/^(CREATE|DROP)/', $sql)) {
            return $DB->change_database_structure(preg_replace('/\{(\w+)\}/', $DB->get_prefix() . '$1', $sql));
        }
        return str_starts_with($sql, 'SELECT') ? iterator_to_array($DB->get_recordset_sql($sql), false) : $DB->execute($sql);
    },
    'queries' => $DB->perf_get_reads(...),
]);
$app->run();
