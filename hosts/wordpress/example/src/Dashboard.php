<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\Page;
use Lodger_Plugin\Lodger\Prop;
use Lodger_Plugin\Lodger\WordPress\App;
use WP_Post;
use WP_Query;

final class Dashboard
{
    private const MONTHS = 6;

    public function __construct(private readonly App $app)
    {
    }

    public function page(): Page
    {
        $contract = [
            'page' => [
                'title' => __('Overview', 'lodger-plugin'),
                'subtitle' => Parts::text(get_bloginfo('name')),
                'actions' => [
                    ['intent' => 'primary'] + Parts::link('plus', __('New post', 'lodger-plugin'), admin_url('post-new.php')),
                ],
            ],
            'layout' => [
                'template' => 'dashboard',
                'meta' => ['asideWidth' => 'wide'],
                'regions' => [
                    'metrics' => $this->metrics(),
                    'content' => [[
                        'type' => 'chart',
                        'key' => 'months',
                        'title' => __('Published by month', 'lodger-plugin'),
                        'meta' => ['lazyProp' => 'months'],
                    ]],
                    'aside' => [[
                        'type' => 'link_list',
                        'key' => 'recent',
                        'title' => __('Recently changed', 'lodger-plugin'),
                        'data' => ['items' => $this->recent()],
                    ]],
                ],
            ],
        ];
        // The chart costs a query for each month, so the page does not wait for it.
        return new Page($contract, ['months' => Prop::deferred($this->months(...))]);
    }

    /** @return list<array<string, mixed>> */
    private function metrics(): array
    {
        $icons = ['publish' => 'newspaper', 'pending' => 'clock', 'draft' => 'pencil', 'trash' => 'trash'];
        $counts = wp_count_posts('post', 'readable');
        $metrics = [];
        foreach (Posts::statusNames(array_keys($icons)) as $status => $label) {
            $href = $this->app->url('/posts', ['filter' => ['status' => $status]]);
            $data = ['label' => $label, 'value' => (int) $counts->$status, 'icon' => $icons[$status], 'href' => $href];
            $metrics[] = ['type' => 'metric_card', 'key' => $status, 'data' => $data];
        }
        return $metrics;
    }

    /** @return array<string, mixed> */
    private function months(): array
    {
        $rows = [];
        foreach (range(self::MONTHS - 1, 0) as $ago) {
            $month = current_datetime()->modify("first day of -$ago months");
            $query = ['m' => $month->format('Ym'), 'post_status' => 'publish', 'fields' => 'ids', 'posts_per_page' => 1];
            $rows[] = ['month' => wp_date('M', $month->getTimestamp()), 'posts' => (new WP_Query($query))->found_posts];
        }
        $series = [['key' => 'posts', 'label' => __('Posts', 'lodger-plugin')]];
        return ['chartType' => 'bar', 'categoryKey' => 'month', 'series' => $series, 'data' => $rows];
    }

    /** @return list<array<string, mixed>> */
    private function recent(): array
    {
        $posts = get_posts(['post_status' => ['publish', 'pending', 'draft'], 'orderby' => 'modified']);
        return array_map(fn (WP_Post $post): array => [
            'label' => Posts::title($post),
            'description' => Posts::author($post),
            'href' => $this->app->url("/posts/$post->ID"),
        ], $posts);
    }
}
