<?php

/** The resources that both hosts are tested with. `$host` says what differs. */

declare(strict_types=1);

use Probe\Lodger\{Action, Contract, Field, Form, Invalid, Layout, Redirect, Request, Resource, Response, Store};

return function ($app, $host) {
    ['view' => $view, 'change' => $change, 'sql' => $sql] = $host;
    (require __DIR__ . '/bookings.php')($app, $view, $change);

    $rooms = Resource::make('rooms', 'Rooms', 'Room')->store(Store::table('desk_rooms'))->can($view, $change)
        ->scope(['site' => 1])
        ->sortBy('name')
        ->fields(Field::text('name', 'Name')->required()->searchable());

    $notes = Resource::make('notes', 'Notes', 'Note')->store(Store::table('desk_notes'))->can($view, $change)->inMenu(false);

    $events = Resource::make('events', 'Events', 'Event')->store(Store::table('desk_events'))->can($view, $change)
        ->scope(['site' => 1])
        ->authorize(change: fn ($event) => $event['title'] !== 'Sealed')
        ->perPage(fn () => (int) ($_GET['rows'] ?? 25))
        ->tabs('status')
        ->trashable()
        ->quickEdit()
        ->fields(
            Field::text('title', 'Title')->required()->searchable()->sortable()->editable(),
            Field::select('status', 'Status', ['open' => 'Open', 'closed' => 'Closed'])->default('open')
                ->badge(['open' => 'success']),
            Field::text('reason', 'Reason')->visibleWhen('status', 'closed')->required()->inList(false),
            Field::belongsTo('room', 'Room', $rooms)->filterable(),
            Field::belongsToMany('spares', 'Spare rooms', $rooms)->through('desk_spares', 'event', 'room')->filterable(),
            Field::datetime('starts', 'Starts')->sortable()->filterable(),
            Field::currency('fee', 'Fee')->sortable()->filterable(),
            Field::text('code', 'Code')->disabled()->inList(false),
            Field::storedSecret('token', 'Token'),
            Field::richText('about', 'About'),
            Field::file('plan', 'Plan')->accept('image/*')->maxSize(2000),
            Field::repeater('costs', 'Costs', Field::text('item', 'Item')->required(), Field::int('amount', 'Amount')->min(0)),
        )
        ->children($notes, 'event')
        ->beforeSave(fn ($values) => ['code' => strtoupper(substr($values['title'] ?? 'same', 0, 3))] + $values)
        ->afterSave(fn ($event) => $event['title'] === 'Doomed' ? throw new Invalid(['title' => 'Not after all.']) : null)
        ->actions(
            Action::make('close', 'Close')->bulk()->when(fn ($event) => $event['status'] === 'open')
                ->confirm('Close it?')->sets(['status' => 'closed']),
            Action::make('move', 'Move')->fields(Field::belongsTo('to', 'To', $rooms)->required())
                ->run(fn ($event, $values) => $sql("UPDATE {desk_events} SET room = $values[to] WHERE id = $event[id]")),
            Action::make('report', 'Report')->page()->forViewers()
                ->run(fn () => Response::download('évents.txt', 'All is well', 'text/plain')),
        );
    $notes->fields(Field::text('body', 'Note')->required(), Field::belongsTo('event', 'Event', $events)->required());
    $rooms->children($events, 'room', cascade: true);
    $app->resource($events, $rooms, Resource::make('teams', 'Teams', 'Team')->store(Store::table('desk_events'))
        ->can($view, $change)->inMenu(false)->scope(fn () => ['token' => ''])->fields(Field::text('title', 'Title')));

    $app->resource(Resource::make('tables', 'Tables', 'Table')->store(Store::table('desk_bookings'))->can($view, $change)
        ->inMenu(false)->fields(
            Field::int('seats', 'Seats'),
            Field::select('status', 'Shape', fn ($with) => $with['seats'] > 4 ? ['long' => 'Long'] : ['round' => 'Round'])
                ->dependsOn('seats'),
            ...(isset($_GET['typo']) ? [Field::text('gueest', 'Guest')] : []),
        ));

    $app->settings(
        '/settings',
        $change,
        $host['settings'],
        Field::int('seats', 'Most seats')->default(8)->max(20),
        Field::switch('open', 'Open')->default(true),
        Field::storedSecret('key', 'API key'),
    );

    $checks = Form::make('checks')->action($app->url('/checks'))->fields(
        Field::text('required', 'required')->required(),
        Field::text('length', 'length')->minLength(2)->maxLength(4),
        Field::text('pattern', 'pattern')->pattern('/^[a-z]+\d$/i', 'Letters, then a digit.'),
        Field::email('email', 'email'),
        Field::url('url', 'url'),
        Field::int('int', 'int')->min(1)->max(10),
        Field::float('float', 'float')->min(-0.5)->max(2.25),
        Field::textarea('textarea', 'textarea')->maxLength(3),
        Field::text('conditional', 'conditional')->requiredWhen('int', 5, 'gt'),
        Field::consent('consent', 'consent'),
    );
    $app->page('/checks', $view, fn () => Contract::make('Checks')->layout(Layout::stack()->content($checks)));
    $app->post('/checks', $view, fn (Request $request) => Redirect::back()->with('info', json_encode($checks->validate($request))));

    $app->page('/options', $view, fn () => (require __DIR__ . '/options.php')($rooms));
    $app->page('/', $view, fn () => Contract::make('Desk'));
    $app->post('/sql', $change, fn (Request $request) => Response::json(array_map($sql, $request->input('statements'))));
    if (isset($_GET['rows'])) {
        $app->share('queries', $host['queries']);
    }
};
