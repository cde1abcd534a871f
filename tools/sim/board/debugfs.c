// SPDX-License-Identifier: GPL-2.0-only
/* A panel's files in debugfs. Each is a snapshot, taken when it is opened. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "board.h"

#define LONGEST_SETTING	127

struct snapshot {
	struct sim_socket *socket;
	struct sim_text text;
	char buf[];
};

static int snapshot_open(struct inode *inode, struct file *file, size_t size,
			 void (*report)(const struct sim_chip *chip, struct sim_text *text))
{
	struct sim_socket *socket = inode->i_private;
	struct snapshot *snapshot;
	unsigned long flags;

	size += SIM_REPORT_SIZE;
	snapshot = kvmalloc(struct_size(snapshot, buf, size), GFP_KERNEL);
	if (!snapshot)
		return -ENOMEM;
	snapshot->socket = socket;
	snapshot->text = (struct sim_text){ .buf = snapshot->buf, .size = size };
	file->private_data = snapshot;

	if (file->f_mode & FMODE_READ) {
		flags = sim_socket_enter(socket);
		report(socket->chip, &snapshot->text);
		sim_socket_leave(socket, flags);
	}
	return 0;
}

static ssize_t snapshot_read(struct file *file, char __user *buf, size_t count, loff_t *pos)
{
	struct snapshot *snapshot = file->private_data;

	return simple_read_from_buffer(buf, count, pos, snapshot->buf, snapshot->text.len);
}

static int snapshot_release(struct inode *inode, struct file *file)
{
	kvfree(file->private_data);
	return 0;
}

/* A board has one SPI host, so a host= written to one panel is applied to all of them. */
static void share_host(struct sim_board *board, const char *setting, int host)
{
	for (int cs = 0; cs < SIM_CHIP_SELECTS; cs++) {
		struct sim_socket *socket = &board->socket[cs];
		unsigned long flags;

		if (!socket->chip)
			continue;
		flags = sim_socket_enter(socket);
		if (socket->chip->key[SIM_HOST] != host)
			sim_set(socket->chip, setting);
		sim_socket_leave(socket, flags);
	}
	sim_spi_become(board, host);
}

static ssize_t set_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	struct sim_socket *socket = ((struct snapshot *)file->private_data)->socket;
	char line[LONGEST_SETTING + 1];
	unsigned long flags;
	const char *setting;
	int err, host;

	if (count > LONGEST_SETTING)
		return -EINVAL;
	if (copy_from_user(line, buf, count))
		return -EFAULT;
	line[count] = '\0';
	setting = strim(line);

	flags = sim_socket_enter(socket);
	err = sim_set(socket->chip, setting);
	host = socket->chip->key[SIM_HOST];
	sim_socket_leave(socket, flags);
	if (err)
		return err;

	if (str_has_prefix(setting, "host="))
		share_host(socket->board, setting, host);
	return count;
}

#define DEFINE_SNAPSHOT(name, size, report, write_hook)				\
static int name##_open(struct inode *inode, struct file *file)			\
{										\
	return snapshot_open(inode, file, size, report);			\
}										\
										\
static const struct file_operations name##_fops = {				\
	.owner = THIS_MODULE,							\
	.open = name##_open,							\
	.read = snapshot_read,							\
	.write = write_hook,							\
	.llseek = default_llseek,						\
	.release = snapshot_release,						\
}

DEFINE_SNAPSHOT(glass, 3 * SIM_MAX_PIXELS, sim_ppm_report, NULL);
DEFINE_SNAPSHOT(stats, 0, sim_stats_report, NULL);
DEFINE_SNAPSHOT(violations, SIM_LOG_SIZE, sim_violations_report, NULL);
DEFINE_SNAPSHOT(trace, SIM_TRACE_SIZE, sim_record_report, NULL);
DEFINE_SNAPSHOT(set, 0, sim_keys_report, set_write);

struct dentry *sim_debugfs_add(struct sim_socket *socket, struct dentry *root)
{
	struct dentry *dir;
	char name[12];

	snprintf(name, sizeof(name), "%u", socket->index);
	dir = debugfs_create_dir(name, root);
	debugfs_create_file("glass.ppm", 0444, dir, socket, &glass_fops);
	debugfs_create_file("stats", 0444, dir, socket, &stats_fops);
	debugfs_create_file("violations", 0444, dir, socket, &violations_fops);
	debugfs_create_file("trace", 0444, dir, socket, &trace_fops);
	debugfs_create_file("set", 0644, dir, socket, &set_fops);
	return dir;
}
