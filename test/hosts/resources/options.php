<?php

/** A page with every kind of field, group and action, and each of their options that reaches the browser. */

declare(strict_types=1);

use Probe\Lodger\{Action, Block, Column, Contract, Field, Form, Group, Layout};

return function ($rooms) {
    $options = ['a' => 'A', 2 => 'Two'];
    $text = Field::text('text', 'Text')->required()->help('Help')->placeholder('Type')->sensitive()->default('x')
        ->minLength(1)->maxLength(9)->pattern('/x/', 'No x.');
    $form = Form::make('all')->title('All', 'Of them')->action('/save', 'put')->submit('Go', danger: true)->cancel('/', 'Leave')
        ->draft(false)->guard(false)->checkInBrowser(false)
        ->step('Texts', Group::heading('Texts'), Group::tabs(Group::section('Tab', $text)->id('tab')), Group::columns(
            Field::textarea('textarea', 'Textarea')->rows(3)->readOnly(),
            Field::richText('richtext', 'Rich text')->disabled(),
            Field::email('email', 'Email')->visibleWhen('text'),
            Field::url('url', 'URL')->hiddenWhen('text', 'y'),
            Field::color('color', 'Colour')->disabledWhen('text', ['y', 'z']),
            Field::slug('slug', 'Slug')->from('text')->prefix('/')->requiredWhen('text', 'y', 'not_equals'),
            Field::phone('phone', 'Phone')->country('DE', fixed: true),
            Field::document('document', 'Tax id')->type('cpf', company: false)->mask('cpf', '###'),
            Field::otp('otp', 'Code')->code(4, letters: true, groupSize: 2),
            Field::password('password', 'Password'),
            Field::storedSecret('secret', 'Secret'),
            Field::static('static', 'Static'),
            Field::hidden('hidden'),
        ))
        ->step('Others', Group::section('Numbers', Group::stack(
            Field::int('int', 'Int')->min(1)->max(9)->step(2),
            Field::float('float', 'Float'),
            Field::currency('currency', 'Amount')->in('EUR', 'de')->decimals(3),
            Field::duration('duration', 'Duration'),
            Field::slider('slider', 'Slider')->range(),
            Field::rating('rating', 'Rating'),
        ))->collapsed())
        ->fields(
            Field::select('select', 'Select', $options)->dependsOn('text')->optionsFrom('/options?text={text}'),
            Field::nativeSelect('native', 'Native', $options),
            Field::radio('radio', 'Radio', $options),
            Field::autocomplete('autocomplete', 'Autocomplete', $options),
            Field::multiselect('multiselect', 'Multiselect', $options)->checkboxes(),
            Field::checkbox('checkbox', 'Checkbox'),
            Field::switch('switch', 'Switch'),
            Field::consent('consent', 'Consent'),
            Field::date('date', 'Date'),
            Field::time('time', 'Time'),
            Field::datetime('datetime', 'Moment'),
            Field::dateRange('period', 'Period')->operator('between'),
            Field::tags('tags', 'Tags')->max(3),
            Field::keyValue('pairs', 'Pairs')->labels('Key', 'Value', 'More'),
            Field::file('file', 'File')->accept('.pdf')->maxSize(100)->multiple(2),
            Field::repeater('lines', 'Lines', Field::text('line', 'Line'))->min(1)->max(2)->labels('Line', 'More'),
            Field::belongsTo('room', 'Room', $rooms)->searchAt('/rooms'),
        );
    $table = Block::table('rows')->columns(Column::make('id', 'Id'))->rows([['id' => 1, 'busy' => false]])->rowActions(
        Action::make('ask', 'Ask')->request('/ask', 'put')->confirm('Sure?', 'Title', 'Yes', 'No')->danger()->icon('x')->labelled()
            ->visibleWhen('id')->disabledWhen('busy')->loading('busy')->confirmUnsaved(),
        Action::make('form', 'Form')->request('/form')->fields(Field::int('days', 'Days'))->disabled(reasonField: 'busy'),
        Action::make('away', 'Away')->link('/away', external: true)->intent('ghost')->can('nobody'),
        Action::make('plugin', 'Plugin')->handledBy('acme.open', ['id' => 1])->loading(),
    );
    return Contract::make('Options')->layout(Layout::stack()->content($form, $table));
};
