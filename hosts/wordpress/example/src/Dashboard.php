<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\{Block, Contract, Layout, Page, Parts\Link, Parts\Series, Prop, Query, Resource, WordPress\App};

final class Dashboard
{
    public static function page(App $app, Resource $posts): Page
    {
        $metrics = [];
        foreach (['publish' => 'newspaper', 'pending' => 'clock', 'draft' => 'pencil', 'trash' => 'trash'] as $status => $icon) {
            $metrics[] = Block::metricCard($status)->label(get_post_status_object($status)?->label)->icon($icon)
                ->value((int) wp_count_posts('post', 'readable')->$status)->href($app->url('/posts', ['tab' => $status]));
        }
        $recent = array_map(
            fn (array $post): Link => Link::make(Posts::title(get_post($post['id'])), $app->url("/posts/$post[id]"))
                ->description(Posts::author(get_post($post['id']))),
            $posts->records(5, fn (Query $query): Query => $query->orderBy(['post_modified' => 'desc'])),
        );
        $chart = Block::chart('months')->title(__('Published by month', 'lodger-plugin'));
        $month = function (int $ago) use ($posts): array {
            $start = current_datetime()->modify("midnight first day of -$ago months");
            $count = $posts->count(fn (Query $query): Query => $query->where('post_status', '=', 'publish')
                ->where('post_date', '>=', $start)->where('post_date', '<', $start->modify('+1 month')));
            return ['month' => wp_date('M', $start->getTimestamp()), 'posts' => $count];
        };

        $contract = Contract::make(__('Overview', 'lodger-plugin'))->subtitle(Posts::text(get_bloginfo('name')))
            ->actions(Posts::newPost())
            ->layout(Layout::dashboard()->asideWidth('wide')->metrics($metrics)->content($chart->lazyProp('months'))
                ->aside(Block::linkList('recent')->title(__('Recently changed', 'lodger-plugin'))->items($recent)));
        // The chart costs queries for each month, so the page does not wait for it.
        return new Page($contract, ['months' => Prop::deferred(fn (): array => $chart->chartType('bar')->categoryKey('month')
            ->series(Series::make('posts', __('Posts', 'lodger-plugin')))->rows(array_map($month, range(5, 0)))->toData())]);
    }
}
