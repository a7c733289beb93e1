-- Each batch of runs asks whether any class has a ceded or a net segment. Most books have none.
create index segment_views on segment ((tags ->> 'class')) where tags ->> 'view' in ('ceded', 'net');
