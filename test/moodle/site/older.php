<?php

/** A backend without the kit, as older ones are: an AMD module starts it, and it shares no token. */

declare(strict_types=1);

require(__DIR__ . '/../../config.php');
require_login(null, false);

if ($_SERVER['REQUEST_METHOD'] === 'POST') {
    require_sesskey();
    header('Location: older.php?done=1', true, 303);
    exit;
}

$url = (new moodle_url('/local/lodgerplain/older.php'))->get_path();
$actions = [
    ['key' => 'run', 'label' => 'Run', 'href' => $url, 'method' => 'post'],
    ['key' => 'fail', 'label' => 'Fail', 'href' => "$url?fail=1"],
];
if (optional_param('fail', 0, PARAM_BOOL)) {
    throw new moodle_exception('invalidrequest');
}
$page = json_encode(['component' => 'Page', 'url' => $url, 'version' => '1', 'props' => [
    'contract' => ['page' => ['title' => 'An older backend', 'actions' => $actions]],
    'flash' => optional_param('done', 0, PARAM_BOOL) ? ['success' => 'It ran.'] : [],
]]);
if (isset($_SERVER['HTTP_X_INERTIA'])) {
    header('X-Inertia: true');
    exit($page);
}

$PAGE->set_context(context_system::instance());
$PAGE->set_url('/local/lodgerplain/older.php');
$PAGE->requires->js_call_amd('local_lodgerplain/inertia_app', 'init');
echo $OUTPUT->header(), '<div id="older-app" class="middag-root"></div>';
echo '<script type="application/json" data-page="older-app">', $page, '</script>', $OUTPUT->footer();
