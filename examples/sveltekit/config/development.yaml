shop:
  pageSize: 5
