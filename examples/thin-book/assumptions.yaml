# An invented fleet book in its third year. Its own first paid factor is 4.4, from two small origins, and it has no tail.
class: fleet
currency: USD
benchmark: us-commercial-auto
