shop:
  pageSize: 50
