<?php

declare(strict_types=1);

namespace Lodger_Plugin;

use Lodger_Plugin\Lodger\{Action, Field, Refusal, Resource, Store};
use WP_Post;

/** The site's posts. The store holds each user to WordPress's rules for each post, and heeds its edit lock. */
final class Posts
{
    public static function resource(): Resource
    {
        $authors = Resource::make('authors', '', '')->store(Store::users())->can('edit_posts')
            ->fields(Field::text('display_name', ''));
        $categories = Resource::make('categories', '', '')->store(Store::terms('category'))->can('edit_posts')
            ->fields(Field::text('name', ''))->sortBy('name');

        return Resource::make('posts', __('Posts', 'lodger-plugin'), __('Post', 'lodger-plugin'))
            ->store(Store::posts())
            ->can(view: 'edit_posts', change: 'edit_posts', create: false, delete: 'delete_posts')
            ->scope(fn (): array => current_user_can('edit_others_posts') ? [] : ['post_author' => get_current_user_id()])
            ->tabs('status')->sortBy('post_date', descending: true)->perPage(10)->trashable()->quickEdit()
            ->fields(
                Field::text('title', __('Title', 'lodger-plugin'))->storedAs('post_title')
                    ->required()->searchable()->sortable()->editable(),
                Field::text('slug', __('Slug', 'lodger-plugin'))->storedAs('post_name')->unique()->inList(false),
                Field::textarea('post_excerpt', __('Excerpt', 'lodger-plugin'))->searchable(),
                Field::richText('post_content', __('Text', 'lodger-plugin'))->searchable()->inForm(false),
                Field::belongsTo('post_author', __('Author', 'lodger-plugin'), $authors)->inForm(false),
                Field::belongsToMany('category', __('Category', 'lodger-plugin'), $categories)->filterable(),
                Field::tags('tags', __('Tags', 'lodger-plugin'))->storedAs('post_tag.name')->inList(false),
                Field::file('picture', __('Featured image', 'lodger-plugin'))->storedAs('_thumbnail_id')
                    ->accept('image/*')->disabled(fn (): bool => !current_user_can('upload_files')),
                Field::select('status', __('Status', 'lodger-plugin'), self::statuses(...))->storedAs('post_status')
                    ->required()->badge(['publish' => 'success', 'pending' => 'warning', 'future' => 'info']),
                Field::switch('comment_status', __('Allow comments', 'lodger-plugin'))
                    ->storedValues('open', 'closed')->inList(false),
                Field::int('comment_count', __('Comments', 'lodger-plugin'))->sortable()->inForm(false),
                Field::datetime('post_date', __('Date', 'lodger-plugin'))->storedLocally()->sortable()->inForm(false),
            )
            ->actions(
                Action::make('editor', __('Open in the editor', 'lodger-plugin'))->icon('pencil')
                    ->link(admin_url('post.php?action=edit&post={id}'))
                    ->when(fn (array $post): bool => current_user_can('edit_post', $post['id'])),
                self::newPost()->page(),
            );
    }

    public static function newPost(): Action
    {
        return Action::make('new', __('New post', 'lodger-plugin'))->icon('plus')->primary()->link(admin_url('post-new.php'));
    }

    /** @return array<string, string> WordPress's own name for each. */
    public static function statuses(): array
    {
        return array_column(get_post_stati(['internal' => false], 'objects'), 'label', 'name');
    }

    /** For routes of your own, whose capability is about posts in general. */
    public static function find(string $id, string $capability): WP_Post
    {
        $post = (int) $id > 0 && ctype_digit($id) ? get_post((int) $id) : null;
        return match (true) {
            $post?->post_type !== 'post' => throw Refusal::notFound(__('There is no such post.', 'lodger-plugin')),
            current_user_can($capability, $post->ID) => $post,
            default => throw Refusal::forbidden(__('You may not change this post.', 'lodger-plugin')),
        };
    }

    public static function title(WP_Post $post): string
    {
        return self::text($post->post_title) ?: __('(no title)', 'lodger-plugin');
    }

    public static function author(WP_Post $post): string
    {
        return self::text((string) get_the_author_meta('display_name', (int) $post->post_author));
    }

    /** WordPress stores and returns text as HTML. Lodger shows it as it is given. */
    public static function text(string $html): string
    {
        return html_entity_decode(wp_strip_all_tags($html), ENT_QUOTES | ENT_HTML5);
    }
}
