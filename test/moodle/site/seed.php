<?php

/** Adds the test content to the Moodle whose folder is the first argument, or puts it back as it was. */

// phpcs:disable PSR1.Files.SideEffects -- Moodle reads CLI_SCRIPT as it loads.

declare(strict_types=1);

define('CLI_SCRIPT', true);
require "$argv[1]/config.php";
require_once "$CFG->dirroot/course/lib.php";
require_once "$CFG->dirroot/user/lib.php";

$content = json_decode(file_get_contents(__DIR__ . '/../../hosts/content.json'), true);
core\session\manager::set_user(get_admin());

$number = 0;
foreach ($content['titles'] as $name => $titles) {
    $category = $DB->get_field('course_categories', 'id', ['name' => $name])
        ?: core_course_category::create(['name' => $name])->id;
    foreach ($titles as $title) {
        $number++;
        $course = ['fullname' => $title, 'shortname' => sprintf('HC-%03d', $number), 'idnumber' => "item-$number"];
        $course += ['category' => $category, 'visible' => 1, 'startdate' => time() - $number * 37 % 160 * DAYSECS];
        // They fill the form's box, so that one more moves its Save button down.
        $course['tags'] = array_map(fn (int $place): string => "R&D 179810780198$place", range(1, 4));
        $id = $DB->get_field('course', 'id', ['shortname' => $course['shortname']]);
        $id ? update_course((object) (['id' => $id] + $course)) : create_course((object) $course);
    }
}

// The first three sign in, with the password that the tests were given.
$users = [];
foreach ($content['people'] as $index => $name) {
    [$firstname, $lastname] = explode(' ', $name);
    $username = ['lodger-admin', 'lodger-limited', 'lodger-editor'][$index] ?? 'lodger-' . strtolower($firstname);
    $user = compact('username', 'firstname', 'lastname') + ['email' => strtolower($firstname) . '@example.org'];
    $user += ['confirmed' => 1, 'suspended' => 0, 'mnethostid' => $CFG->mnet_localhost_id, 'lang' => 'en'];
    $id = $DB->get_field('user', 'id', compact('username'));
    $id ? user_update_user(compact('id') + $user, false) : $id = user_create_user($user, false);
    if ($index < 3) {
        update_internal_user_password(core_user::get_user($id), getenv('MOODLE_PASSWORD'));
    }
    $users[] = $id;
}
set_config('siteadmins', implode(',', array_unique([...explode(',', $CFG->siteadmins), $users[0]])));

$system = context_system::instance();
$role = $DB->get_field('role', 'id', ['shortname' => 'lodgerlimited']) ?: create_role('Lodger', 'lodgerlimited', '');
assign_capability('local/lodgerexample:manage', CAP_ALLOW, $role, $system);
role_assign($role, $users[1], $system);

// The editor may change the site's courses but sees no hidden one, except where a course says otherwise.
$role = $DB->get_field('role', 'id', ['shortname' => 'lodgereditor']) ?: create_role('Lodger editor', 'lodgereditor', '');
foreach (['update', 'visibility', 'changefullname'] as $name) {
    assign_capability("moodle/course:$name", CAP_ALLOW, $role, $system);
}
assign_capability('local/lodgerexample:manage', CAP_ALLOW, $role, $system);
assign_capability('local/orderdesk:manage', CAP_ALLOW, $role, $system);
role_assign($role, $users[2], $system);
$overrides = [
    'locked' => ['update' => CAP_PROHIBIT, 'visibility' => CAP_PROHIBIT],
    'secret' => [],
    'shared' => ['viewhiddencourses' => CAP_ALLOW],
];
foreach ($overrides as $shortname => $permissions) {
    $course = ['fullname' => "Cellar $shortname", 'visible' => 1] + compact('shortname', 'category');
    $course += ['summary' => '<p>Dry and cool.</p>', 'summaryformat' => FORMAT_HTML];
    $id = $DB->get_field('course', 'id', compact('shortname'));
    $id ? update_course((object) (['id' => $id] + $course)) : $id = create_course((object) $course)->id;
    foreach ($permissions as $name => $permission) {
        assign_capability("moodle/course:$name", $permission, $role, context_course::instance($id), true);
    }
}

// The least that makes a language, where the real pack is not installed.
foreach (['ar' => ['العربية', 'rtl'], 'ru' => ['Русский', 'ltr']] as $code => [$name, $direction]) {
    if (!is_dir("$CFG->langotherroot/$code")) {
        make_writable_directory("$CFG->langotherroot/$code");
        $strings = "\$string['thislanguage'] = '$name'; \$string['thisdirection'] = '$direction';";
        file_put_contents("$CFG->langotherroot/$code/langconfig.php", "<?php $strings");
    }
}
unset_config('perpage', 'local_lodgerexample');
purge_all_caches();
