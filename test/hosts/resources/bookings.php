<?php

declare(strict_types=1);

use Probe\Lodger\{Action, Field, Resource, Store};

return fn ($app, $view, $change) => $app->resource(
    Resource::make('bookings', 'Bookings', 'Booking')
        ->store(Store::table('desk_bookings'))
        ->can(view: $view, change: $change)
        ->fields(
            Field::text('guest', 'Guest')->required()->maxLength(80)->searchable()->sortable(),
            Field::email('email', 'Email')->unique(),
            Field::int('seats', 'Seats')->min(1)->max(10),
            Field::select('status', 'Status', ['new' => 'New', 'paid' => 'Paid'])->filterable(),
            Field::date('day', 'Day')->sortable(),
            Field::text('reference', 'Reference')->readOnly(),
        )
        ->actions(Action::make('remind', 'Send a reminder')->bulk()->run(fn (array $record) => null)),
);
