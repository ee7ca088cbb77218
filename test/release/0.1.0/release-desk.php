<?php

/** Plugin Name: Release Desk */

// phpcs:disable PSR1.Files.SideEffects -- a plugin's main file is run for its effects.

declare(strict_types=1);

use Release_Desk\Lodger\{App, Page, Prop, Redirect, Refusal, Request, Response, TableQuery, Upload};

require_once __DIR__ . '/lodger/php/load.php';

const RELEASE_DESK_FILTERS = [
    [
        'key' => 'wing',
        'label' => 'Wing',
        'type' => 'select',
        'options' => [['value' => 'east', 'label' => 'East'], ['value' => 'west', 'label' => 'West']],
    ],
];

function release_desk_rooms(): array
{
    return get_option('release_desk_rooms', [
        1 => ['id' => 1, 'name' => 'Library', 'wing' => 'east', 'seats' => 40, 'open' => true],
        2 => ['id' => 2, 'name' => 'Atrium', 'wing' => 'west', 'seats' => 120, 'open' => true],
        3 => ['id' => 3, 'name' => 'Studio', 'wing' => 'east', 'seats' => 12, 'open' => true],
    ]);
}

function release_desk_change(int|string $id, ?array $changes): void
{
    $rooms = release_desk_rooms();
    $rooms[$id] = $changes === null ? null : $changes + $rooms[$id];
    update_option('release_desk_rooms', array_filter($rooms));
}

function release_desk_find(TableQuery $view): array
{
    $rooms = array_filter(
        release_desk_rooms(),
        fn (array $room) => stripos($room['name'], $view->search) !== false
            && in_array($view->filter(key: 'wing'), [null, $room['wing']], true),
    );
    $column = $view->sort ?? 'id';
    usort($rooms, fn (array $a, array $b) => ($a[$column] <=> $b[$column]) * ($view->direction === 'desc' ? -1 : 1));
    return $rooms;
}

function release_desk_list(App $app, Request $request): Page
{
    $view = new TableQuery(request: $request, sortable: ['name', 'seats'], filters: RELEASE_DESK_FILTERS, perPage: 2);
    $rooms = release_desk_find($view);
    $action = fn (string $label, string $method, string $route) => [
        'id' => $label,
        'label' => $label,
        'target' => ['kind' => 'request', 'method' => $method, 'endpoint' => $app->url(route: $route)],
    ];
    $table = $view->data(total: count($rooms)) + [
        'columns' => [
            ['key' => 'name', 'label' => 'Room', 'sortable' => true],
            ['key' => 'seats', 'label' => 'Seats', 'sortable' => true, 'variant' => 'number'],
            ['key' => 'open', 'label' => 'Open', 'variant' => 'boolean'],
        ],
        'rows' => array_slice($rooms, $view->offset(total: count($rooms)), $view->perPage),
        'rowHref' => $app->url('/rooms/{id}'),
        'rowActions' => [$action('Add a seat', 'patch', '/rooms/{id}'), $action('Remove', 'delete', '/rooms/{id}')],
        'bulkActions' => [$action('Lock', 'post', '/lock')],
    ];
    $metric = fn (string $prop, array $meta = []) => [
        'type' => 'metric_card',
        'key' => $prop,
        'meta' => ['lazyProp' => $prop] + $meta,
    ];
    $blocks = [
        $metric('seats'),
        $metric('locked', ['whenVisible' => true]),
        $metric('wings'),
        ['type' => 'dense_table', 'key' => 'rooms', 'data' => $table, 'meta' => ['selectAll' => true]],
    ];
    $all = release_desk_rooms();
    return new Page(
        contract: fn () => ['page' => ['title' => 'Rooms'], 'layout' => ['regions' => ['content' => $blocks]]],
        props: [
            'seats' => Prop::deferred(fn () => ['label' => 'All seats', 'value' => array_sum(array_column($all, 'seats'))]),
            'locked' => Prop::optional(
                fn () => ['label' => 'Locked', 'value' => count(array_keys(array_column($all, 'open'), false))],
            ),
        ],
        component: 'Page',
    );
}

function release_desk_form(App $app, Request $request): array
{
    $room = release_desk_rooms()[$request->param(name: 'id')] ?? throw Refusal::notFound(message: 'No such room.');
    $field = fn (string $key, string $component) => [
        'kind' => 'field',
        'key' => $key,
        'component' => $component,
        'props' => ['label' => ucfirst($key)],
    ];
    $form = [
        'action' => $app->url("/rooms/{$room['id']}"),
        'method' => 'put',
        'schema' => [$field('name', 'text'), $field('seats', 'int'), $field('open', 'switch'), $field('plan', 'file')],
        'values' => $room,
    ];
    return [
        'page' => ['title' => $room['name']],
        'layout' => ['regions' => ['content' => [['type' => 'form_panel', 'key' => 'room', 'data' => $form]]]],
    ];
}

function release_desk_save(App $app, Request $request): Redirect
{
    $name = $request->text(name: 'name');
    $others = array_diff_key(release_desk_rooms(), [$request->param('id') => true]);
    if (in_array($name, array_column($others, 'name'), true)) {
        return Redirect::back()->withErrors(errors: ['name' => 'Another room has this name.', '_' => ['Nothing was saved.']]);
    }
    $values = ['name' => $name, 'seats' => $request->integer(name: 'seats'), 'open' => $request->flag(name: 'open')];
    release_desk_change($request->param('id'), $values);
    $redirect = Redirect::to(url: $app->url('/rooms', query: ['sort' => 'seats']))->with('success', "$name saved.");
    $plan = $request->input(name: 'plan');
    return $plan instanceof Upload && $plan->error === UPLOAD_ERR_OK
        ? $redirect->with(severity: 'info', message: "$plan->name, $plan->type, $plan->size: " . file_get_contents($plan->path))
        : $redirect;
}

/** What a plugin's own tests would build and read. */
function release_desk_values(Request $real): array
{
    $request = new Request(
        server: [
            'REQUEST_METHOD' => 'POST',
            'CONTENT_TYPE' => 'application/x-www-form-urlencoded',
            'HTTP_X_INERTIA' => 'true',
            'HTTP_X_SHIFT' => 'late',
        ],
        query: ['b_sort' => 'seats,name', 'b_direction' => 'desc,asc', 'b_filter' => ['wing' => 'west']],
        post: ['_method' => 'patch', 'ids' => ['3', 3, '1']],
    );
    $view = new TableQuery($request, ['name', 'seats'], RELEASE_DESK_FILTERS, prefix: 'b_');
    $redirect = Redirect::to('/rooms')->with('info', 'One')->with('info', 'Two')->withErrors(['name' => 'Taken']);
    $refusals = [new Refusal(status: 409, message: 'Busy', reason: 'busy'), Refusal::forbidden(), Refusal::notFound()];
    $props = [Prop::deferred(fn () => 1), Prop::deferred(value: fn () => 2, group: 'slow'), Prop::optional(value: fn () => 3)];
    $json = Response::json(data: ['a' => 1], status: 201, headers: ['X-Desk' => 'yes']);
    $upload = new Upload(name: 'a.txt', type: 'text/plain', path: '/a', size: 2, error: UPLOAD_ERR_OK);
    return [
        'real' => [$real->method(), $real->isVisit()],
        'request' => [$request->method(), $request->isVisit(), $request->header(name: 'X-Shift'), $request->ids()],
        'query' => [$request->query('b_filter', 'wing'), $view->order, $view->filterList(key: 'wing'), $view->perPage],
        'pages' => [(new Page([]))->component, (new Page(null, [], 'Own'))->component],
        'redirect' => [Redirect::back()->url, $redirect->url, $redirect->flash, $redirect->errors],
        'refusals' => array_map(fn (RuntimeException $no) => [$no->status, $no->reason, $no->getMessage()], $refusals),
        'props' => array_map(fn (Prop $prop) => [($prop->value)(), $prop->group], $props),
        'response' => [$json->status, $json->headers['X-Desk'], $json->body],
        'upload' => [$upload->name, $upload->type, $upload->path, $upload->size, $upload->error],
    ];
}

add_action('init', static function (): void {
    $app = new Release_Desk\Lodger\WordPress\App(
        file: __FILE__,
        slug: 'release-desk',
        title: 'Release Desk',
        icon: 'dashicons-building',
        position: 3.5,
    );
    $app->share(name: 'wings', value: fn () => ['label' => 'Wings', 'value' => 2]);
    $app->shareStrings(strings: ['middag.ui.form.submit' => 'Keep this room']);
    $app->shareCapabilities('edit_posts', 'fly');

    $app->page(
        route: '/rooms',
        capability: 'read',
        handler: fn (Request $request) => release_desk_list($app, $request),
        menu: 'Rooms',
        icon: 'door-open',
    );
    $app->page('/rooms/{id}', 'read', fn (Request $request) => release_desk_form($app, $request));
    $app->page('/values', 'read', fn (Request $request) => Response::json(release_desk_values($request)));
    $app->page('/export', 'read', fn () => new Response(status: 202, headers: ['Content-Type' => 'text/plain'], body: 'Rooms'));

    $app->put(route: '/rooms/{id}', capability: 'edit_posts', handler: fn (Request $sent) => release_desk_save($app, $sent));
    $app->patch(route: '/rooms/{id}', capability: 'edit_posts', handler: function (Request $request): void {
        $room = release_desk_rooms()[$request->param('id')];
        release_desk_change($room['id'], ['seats' => $room['seats'] + 1]);
    });
    $app->delete(route: '/rooms/{id}', capability: 'edit_posts', handler: function (Request $request): Redirect {
        if (release_desk_rooms()[$request->param('id')]['open']) {
            throw Refusal::forbidden(message: 'Lock the room first.');
        }
        release_desk_change($request->param('id'), null);
        return Redirect::back()->with('warning', 'Room removed.');
    });
    $app->post(route: '/lock', capability: 'edit_posts', handler: function (Request $request): Redirect {
        $ids = TableQuery::selection(
            request: $request,
            filters: RELEASE_DESK_FILTERS,
            find: fn (TableQuery $view) => array_column(release_desk_find($view), 'id'),
            changedMessage: 'The rooms have changed.',
        );
        foreach ($ids as $id) {
            release_desk_change($id, ['open' => false]);
        }
        return Redirect::back()->with('success', count($ids) . ' rooms locked.');
    });
});
